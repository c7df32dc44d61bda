// The list of places that scripts/places.mjs makes from GeoNames, and the search in it.

export interface ListedPlace {
  /** With its country: "Madrid, Spain". */
  name: string;
  latitude: number;
  longitude: number;
  elevation?: number;
  timeZone?: string;
}

/**
 * How much a place's population counts, by how its names match. A small town with just the typed
 * name comes before a larger one whose name only begins so, or is so in another language.
 */
const WEIGHTS = { name: 1, otherName: 0.03, startOfName: 0.01, startOfOtherName: 0.001 };

const KM_PER_DEGREE = 111.2;

/** Without case, accents or punctuation, so that "sao paulo" finds São Paulo. */
const folded = (text: string): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.'’‘]/g, "")
    .replaceAll("-", " ");

const countries = new Intl.DisplayNames("en", { type: "region" });

export class PlaceList {
  /** The population from which a place is listed. */
  readonly leastPeople: number;
  /** Tab-separated: names between bars, thousands of people, country, region, position, height and zone. */
  readonly #lines: string[];
  /** The name of each state or province, by its country and its code: "US.OR". */
  readonly #regions: Record<string, string>;
  /** The names of each line, folded. */
  readonly #names: string[];

  constructor(text: string) {
    const [heading, ...lines] = text.split("\n");
    const [leastPeople, , regions = "{}"] = heading?.split("\t") ?? [];
    this.leastPeople = Number(leastPeople);
    this.#regions = JSON.parse(regions);
    this.#lines = lines;
    this.#names = folded(lines.map((line) => line.slice(0, line.indexOf("\t"))).join("\n")).split("\n");
  }

  /** From the gzipped bytes of the list. */
  static async unpack(bytes: BufferSource): Promise<PlaceList> {
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new PlaceList(await new Response(stream).text());
  }

  /** The best matches for a name, which a country or a state may follow: "Vienna, VA", "Portland, Oregon" or "Madrid Spain". */
  search(query: string, most: number): ListedPlace[] {
    const [name = "", ...areas] = folded(query)
      .split(",")
      .map((part) => part.trim().replace(/\s+/g, " "));
    const found = name ? this.#matches(name, areas) : [];
    const lastSpace = name.lastIndexOf(" ");
    if (found.length === 0 && lastSpace > 0)
      return this.search([name.slice(0, lastSpace), name.slice(lastSpace), ...areas].join(), most);
    return found.slice(0, most).map(placeOf);
  }

  /** The nearest place within so many kilometres. */
  nearest(latitude: number, longitude: number, kilometres: number): ListedPlace | undefined {
    const narrowing = Math.cos((latitude * Math.PI) / 180);
    let [best, least] = ["", kilometres / KM_PER_DEGREE];
    for (const line of this.#lines) {
      const [, , , , north, east] = line.split("\t", 6);
      const degrees = Math.hypot(Number(north) - latitude, (Number(east) - longitude) * narrowing);
      if (degrees < least) [best, least] = [line, degrees];
    }
    return best ? placeOf(best) : undefined;
  }

  #matches(name: string, areas: string[]): string[] {
    const [start, whole] = [`|${name}`, `|${name}|`];
    const found: { line: string; score: number }[] = [];
    this.#names.forEach((names, index) => {
      if (!names.includes(start)) return;
      const line = this.#lines[index] ?? "";
      const [, thousands, country = "", region = ""] = line.split("\t", 4);
      if (areas.every((area) => isIn(area, country, region, this.#regions[`${country}.${region}`])))
        found.push({ line, score: weightOf(names, start, whole) * (Number(thousands) + 1) });
    });
    return found.sort((one, other) => other.score - one.score).map(({ line }) => line);
  }
}

function weightOf(names: string, start: string, whole: string): number {
  if (names.startsWith(whole)) return WEIGHTS.name;
  if (names.includes(whole)) return WEIGHTS.otherName;
  return names.startsWith(start) ? WEIGHTS.startOfName : WEIGHTS.startOfOtherName;
}

/** Short names in common use that are no country code. */
const ABBREVIATIONS: Record<string, string> = { US: "usa", GB: "uk" };

function isIn(area: string, country: string, region: string, regionName = ""): boolean {
  const codes = [country.toLowerCase(), region.toLowerCase(), ABBREVIATIONS[country]];
  return codes.includes(area) || ` ${folded(`${regionName} ${countries.of(country)}`)}`.includes(` ${area}`);
}

function placeOf(line: string): ListedPlace {
  const [names = "", , country = "", region, latitude, longitude, elevation, timeZone] = line.split("\t");
  // Most regions are numbered, which tells a reader nothing. Those of the United States and a few others have letters.
  const letters = /^[A-Z]{2,3}$/.test(region ?? "") && region;
  return {
    name: [names.split("|")[1], letters, countries.of(country)].filter(Boolean).join(", "),
    latitude: Number(latitude),
    longitude: Number(longitude),
    elevation: elevation ? Number(elevation) : undefined,
    timeZone,
  };
}
