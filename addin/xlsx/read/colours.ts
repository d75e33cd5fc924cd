import type { XmlElement } from "../package/xml";

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** ECMA-376, part 1, 18.8.27. */
const INDEXED =
  `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366
  FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600
  666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

const THEME_SLOTS =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");

/** "#RRGGBB", or `undefined` for the automatic colour. */
export type ColourOf = (colour: XmlElement | undefined) => string | undefined;

/** Close to Excel's tint, and for display only: a saved file keeps the colour as it was written. */
function tinted(hex: string, tint: number): string {
  return hex.replace(/../g, (pair) => {
    const channel = parseInt(pair, 16);
    const mixed = Math.round(channel + tint * (tint < 0 ? channel : 255 - channel));
    return mixed.toString(16).toUpperCase().padStart(2, "0");
  });
}

export function paletteOf(styles: XmlElement, theme: XmlElement | undefined): ColourOf {
  const scheme = theme?.descendants("clrScheme")[0];
  const themed = THEME_SLOTS.map((slot) => {
    const attributes = scheme?.first(slot)?.all()[0]?.attributes;
    return attributes?.lastClr ?? attributes?.val;
  });
  const own = styles
    .first("colors")
    ?.descendants("rgbColor")
    .map(({ attributes }) => attributes.rgb);
  return (colour) => {
    const hex: string | undefined =
      colour?.attributes.rgb ??
      themed[colour?.number("theme") ?? -1] ??
      (own?.length ? own : INDEXED)[colour?.number("indexed") ?? -1];
    return hex && `#${tinted(hex.slice(-6), colour?.number("tint") ?? 0)}`;
  };
}
