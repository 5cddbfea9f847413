/** Help is laid out in terminal cells, as the tables of other entry points are. */
export { COLOR_CODE, displayWidth } from "../common/text/width";
