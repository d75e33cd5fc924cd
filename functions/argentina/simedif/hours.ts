/** From the opening hour up to the closing hour, perhaps across midnight. Equal hours never close. */
export function isOpen(hour: number, opens: number, closes: number): boolean {
  const sinceOpening = (time: number): number => (time - opens + 24) % 24;
  return sinceOpening(hour) < (sinceOpening(closes) || 24);
}
