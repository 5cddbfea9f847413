/** The user's and the project's files, as a manual names them. Saved descriptions hold these texts. */

export const userPlaces = (name: string): string[] => [
  `~/.${name}rc`,
  `~/.${name}rc.*`,
  `$XDG_CONFIG_HOME/${name}/config.*`,
];
export const projectPlaces = (name: string): string[] => [
  `./.${name}rc`,
  `./.${name}rc.*`,
  `./${name}.config.*`,
];
