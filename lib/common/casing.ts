/** `dryRun` gives `dry-run`, and `HTTPServer` gives `http-server`. */
export function kebabCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$3-$2")
    .replace(/[_\s]+/g, "-")
    .replace(/^-+|-+$/g, "")
    .toLowerCase();
}

/** `--dry-run` and `dryRun` give `DRY_RUN`. */
export const upperSnakeCase = (name: string): string => kebabCase(name).replace(/\W+/g, "_").toUpperCase();
