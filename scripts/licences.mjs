import { readFileSync } from "node:fs";

const read = (path) => readFileSync(path, "utf8").trim().replaceAll("\r", "");

/** The full licence of each package whose code is built in. */
export const thirdPartyLicences = () =>
  `Holds reflect-metadata, under this licence:\n\n${read("node_modules/reflect-metadata/LICENSE")}`;

export const ownLicence = (version) => `argclass ${version}\n\n${read("LICENSE")}`;
