// Draws the figures of a worksheet's questions. Each holds the marks of one step, and a drill's can be tapped.

import { drawPlots } from "../plot/plots.js";
import { watchScheme } from "../plot/theme.js";
import { watchScene } from "../practice/scene.js";

export const drawFigures = () => drawPlots(1);

drawFigures();
watchScheme(drawFigures);
if (document.getElementById("question")) watchScene(document.getElementById("question"));
