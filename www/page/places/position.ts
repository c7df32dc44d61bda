/** "40.42° N, 3.70° W". */
export function positionName(latitude: number, longitude?: number): string {
  const angle = (degrees: number, signs: string): string =>
    `${Math.abs(degrees).toFixed(2)}° ${signs[Number(degrees < 0)]}`;
  return longitude === undefined
    ? angle(latitude, "NS")
    : `${angle(latitude, "NS")}, ${angle(longitude, "EW")}`;
}
