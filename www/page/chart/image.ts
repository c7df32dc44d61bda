// A chart as a file: a PNG as the page draws it, or an SVG from the engine.

import type { Figure, SvgRequest } from "../../generated/engine.js";
import { draw } from "../../generated/page.js";
import { h } from "../ui/dom.js";
import { download } from "../ui/files.js";
import type { Theme } from "./theme.js";

/** Fonts that a journal's typesetter has, unlike the page's own. */
const PRINT_FONT = "Helvetica, Arial, sans-serif";

/** What is drawn: the figure with its title and legend, without the series that are `hidden`. Rows choose their own height. */
function imageOf(figure: Figure, theme: Theme, hidden: string[]): SvgRequest {
  const [width, height] = figure.diagonal ? [560, 560] : [960, 540];
  const caption = theme.credit ? [...figure.caption, theme.credit] : figure.caption;
  return {
    figure: { ...figure, caption },
    look: { ...theme.savedLook, hidden, standalone: true },
    width,
    height,
  };
}

const fileName = ({ title }: Figure, extension: string): string =>
  `suncurve-${title.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.${extension}`;

export async function savePng(figure: Figure, theme: Theme, hidden: string[]): Promise<void> {
  const { figure: credited, look, width, height } = imageOf(figure, theme, hidden);
  const canvas = h("canvas", { width: 2 * width, height: 2 * height });
  if (figure.rows) await theme.engine.call("drawRows", { canvas, ratio: 2, figure: credited, look });
  else draw(canvas, 2, credited, look);
  canvas.toBlob((image) => image && download(fileName(figure, "png"), image));
}

export async function saveSvg(figure: Figure, theme: Theme, hidden: string[]): Promise<void> {
  const image = imageOf(figure, theme, hidden);
  const text = await theme.engine.call<string>("figureSvg", {
    ...image,
    look: { ...image.look, font: PRINT_FONT },
  });
  download(fileName(figure, "svg"), new Blob([text], { type: "image/svg+xml" }));
}
