import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Finder } from "../../samples/finder";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { Service } from "../../samples/service/service";
import { Settings } from "../../samples/settings";
import { Sift } from "../../samples/sift/sift";
import { Tar } from "../../samples/tar";

export const SAMPLES = [Dd, Docker, Finder, Git, Naval, Service, Settings, Sift, Tar];
