export * from "../common/text/separated";
