export const REGIONS = ["eu", "us", "asia"] as const;
export type Region = (typeof REGIONS)[number];

export enum Strategy {
  Rolling = "rolling",
  AllAtOnce = "all-at-once",
}
