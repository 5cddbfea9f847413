import { run } from "argclass";
import { Sift } from "./sift";

void run(Sift);
