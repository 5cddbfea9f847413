export * from "../common/files/read";
