import { bash } from "./bash";
import { fish } from "./fish";
import { zsh } from "./zsh";

/** The script that each shell loads, for a program's name. */
export const SCRIPTS = { bash, fish, zsh };
