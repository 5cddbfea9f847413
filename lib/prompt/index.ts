export { confirm } from "./confirm";
export { prompts } from "./prompts";

export type { PromptSettings } from "./prompts";
