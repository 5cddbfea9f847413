import { bash } from "./bash";
import { fish } from "./fish";
import { zsh } from "./zsh";

export const SHELLS = { bash, zsh, fish };

export type ShellName = keyof typeof SHELLS;

export const SHELL_NAMES = Object.keys(SHELLS) as ShellName[];

export const isShellName = (name: string | undefined): name is ShellName => Object.hasOwn(SHELLS, name ?? "");
