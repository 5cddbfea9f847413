export * from "../common/refusal";
