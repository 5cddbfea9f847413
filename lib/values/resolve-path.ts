export * from "../common/files/resolve-path";
