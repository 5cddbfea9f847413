/** The script that each shell loads, for a program's name. */
export { bash } from "./bash";
export { fish } from "./fish";
export { zsh } from "./zsh";
