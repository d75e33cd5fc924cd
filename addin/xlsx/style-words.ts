import { HorizontalAlign, VerticalAlign } from "@univerjs/core";

/** A file's words for Univer's styles. */

/** In the order of `BorderStyleTypes`. */
export const BORDER_STYLES =
  `none thin hair dotted dashed dashDot dashDotDot double medium mediumDashed
  mediumDashDot mediumDashDotDot slantDashDot thick`.split(/\s+/);

/** In the schema's order. */
export const SIDES = { left: "l", right: "r", top: "t", bottom: "b" } as const;

export const HORIZONTAL: Readonly<Record<string, HorizontalAlign>> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
  justify: HorizontalAlign.JUSTIFIED,
  distributed: HorizontalAlign.DISTRIBUTED,
};

export const VERTICAL: Readonly<Record<string, VerticalAlign>> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};

/** The rotation that means letters one above another. */
export const STACKED = 255;

/** ECMA-376, part 1, 18.8.30. */
export const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00" },
  ...{ 12: "# ?/?", 13: "# ??/??", 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy" },
  ...{ 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm" },
  ...{ 37: "#,##0 ;(#,##0)", 38: "#,##0 ;[Red](#,##0)", 39: "#,##0.00;(#,##0.00)" },
  ...{ 40: "#,##0.00;[Red](#,##0.00)", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0" },
  ...{ 48: "##0.0E+0", 49: "@" },
};
