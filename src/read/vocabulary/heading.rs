//! What a column's heading says that it holds.

use super::role::Rank::{self, Clear, Exact, Loose};
use super::role::Role::{self, *};
use super::role::{Claim, Part};
use super::unit::stated_in;
use super::words::{key, outside_brackets};
use crate::data::Variable::{self, *};

// A term is met if each of its strings has a pattern that matches. `word` matches a whole word,
// `two_words` two in a row, `~part` a part of a word, and `=name` the whole heading, less its unit.

const RADIATION: &str = "~radia ~irrad ~strahlung ~straling ~einstrahl ~rayonnement ~irraggiamento ~insolation \
    ~stralning ~straaling ~sateily ~promieniowanie ~naslonecznienie ~zareni ~sugarzas ~isinim ~радиац ~shortwave short_wave \
    ~日射 ~辐射 ~일사 global ~globale solar rad sw exposure ghi";
const DIFFUSE: &str = "~diffus ~difus ~diffuus ~散乱 ~散射 ~рассеян dhi dif diff diffhor";
const DIRECT: &str = "~direct ~direkt ~dirett ~diret ~直達 ~直射 beam";
const HORIZONTAL: &str = "~horizon ~orizzont hor horiz ghi";
const TEMPERATURE: &str = "~temp ~气温 ~気温 ~기온 ~температура ~lampotila";
const HIGHEST: &str = "~max high highest ~hochst ~最高 ~최고";
const LOWEST: &str = "~minim min ~mintemp ~tempmin low lowest ~tiefst ~最低 ~최저";
const WIND: &str = "~wind vent vento viento ~風速 ~风速 ~풍속";
const HUMIDITY: &str = "~humid ~humedad ~umid ~feucht ~vochtig ~湿度 ~습도 rh rhum relhum rh2m";
const PRESSURE: &str = "~pressure ~pressao ~presion ~pression ~luftdruck ~luchtdruk ~気圧 ~气压 ~기압";

/// The first term that a heading meets gives its role.
#[rustfmt::skip]
const TERMS: &[(Role, Rank, &[&str])] = &[
    (Other, Exact, &["start_year end_year"]),
    (When(Part::Date), Exact, &["=date =datum =fecha =data =dato =dates =yyyymmdd =yyyy_mm_dd =yyyymm =year_month =period \
        =observation_period =periode =zeitraum =дата =日付 =日期 =年月日 =年月 =날짜 =paivamaara =tarih"]),
    (When(Part::Time), Exact, &["=time =datetime =date_time =timestamp =time_stamp =solar_time =valid_time =zeit =uhrzeit \
        =zeitstempel =datum_zeit =tijd =temps =tiempo =fecha_hora =data_hora =tid =czas =время =時刻 =时间 =日時 =年月日時 =일시"]),
    (When(Part::Year), Exact, &["=year =yr =yyyy =jahr =jaar =annee =an =ano =anno =ar =rok =vuosi =год =年 =년"]),
    (When(Part::Month), Exact, &["=month =months =mo =mon =monat =maand =mois =mes =mese =manad =maned =miesiac =kuukausi \
        =месяц =月 =월"]),
    (When(Part::DayOfYear), Exact, &["=doy =day_year =dayofyear =julian_day =jday =yday"]),
    (When(Part::Day), Exact, &["=day =dy =dd =day_month =tag =dag =jour =dia =giorno =dzien =день =日 =일"]),
    (When(Part::Hour), Exact, &["=hour =hr =hh =he =hour_day =time_day =stunde =uur =heure =hora =ora =godzina =час =時 =시"]),
    (When(Part::Minute), Exact, &["=minute =minutes =minuto =minuut =分"]),
    (Station, Exact, &["=station =stn =station_id =station_code =stations_id =stationid =site =site_id =location =location_id =city \
        =estacion =estacao =stazione =standort =站点 =地点 =지점"]),
    (Zone, Exact, &["=zone =climate_zone =climatic_zone =klimazone"]),
    (Latitude, Exact, &["=latitude =lat =latitud =breite"]),
    (Longitude, Exact, &["=longitude =lon =long =lng =longitud =lange"]),
    (Elevation, Exact, &["=elevation =elev =altitude =alt"]),
    (Unit, Exact, &["=unit =units =einheit =unidad =unite"]),
    (Other, Exact, &["source flag flags ~uncert ~quality qc qn std stdev stddev sigma deviation error ~anomal count units \
        ~clearsky clear clrsky cs toa etr ~extraterr ~terrestrial top_of ra h0 ~longwave long_wave lw ~infrared thermal net \
        ~reflect ~upwelling ~outgoing up uv uva uvb par ~photosynth ~illum lux ~clearness kt index p10 p90 ~zenith ~albedo \
        ~品質 ~플래그"]),
    (DiffuseShare, Exact, &["=kd =d_g"]),
    (DiffuseShare, Clear, &[DIFFUSE, "ratio fraction share ~anteil"]),
    (Tilted, Clear, &["~optim opt ~tracking ~tracker ~vertical", RADIATION]),
    (Other, Exact, &["~tilt ~inclin ~geneigt array poa ~slope", "~diffus ~reflect ~direct beam"]),
    (PlaneGlobal, Clear, &["gti gtim gtid h_gk g_gk poa globinc plane_of_array ~傾斜"]),
    (PlaneGlobal, Clear, &["~tilt ~inclin ~geneigt ~slope ~modul ~panel ~array in_plane ~collector", RADIATION]),
    (Value(Dni), Exact, &["dni bni dnim dnid h_bn g_bn"]),
    (Value(Dni), Clear, &[DIRECT, "~normal"]),
    (Beam, Clear, &["bhi beamhor"]),
    (Beam, Clear, &[DIRECT, HORIZONTAL]),
    (Value(Dhi), Exact, &["=dhi =dif =diffuse =diffhor =difm =difd =h_dh =g_dh"]),
    (Other, Exact, &["~direction ~direcao ~direccion ~richtung dir gust gusts ~rajada dew ~dewp ~taupunkt ~orvalho ~rocio \
        soil ~boden grass ~apparent feels wet range ~azimuth angle noon ~sunrise ~sunset ~daylight ~deficit ~snow ~evap \
        ~yield ~production ~ertrag ~output ~generation pv ac dc ~module cpu cell panel sea type code ~specific ~absolute \
        ~probab ~precipitable ratio ~露点 ~이슬점 ~지면 ~지중 ~해면 ~海面"]),
    (Value(Dhi), Clear, &[DIFFUSE]),
    (Beam, Loose, &[DIRECT]),
    (Value(Sunshine), Exact, &["=sunshine =sun =ssd =sd =tsun =sunh =n_sun"]),
    (Value(Ghi), Clear, &["psh peak_sun"]),
    (Value(Sunshine), Clear, &["~sunshine sun_hours ~sunhours ~sonnenschein ~sonnenstunden ~zonneschijn ~ensoleillement \
        ~insolacao ~insolacion ~eliofania ~heliofania horas_de_sol ~日照 ~일조"]),
    (Other, Exact, &["rh ~humid", "tmax tmin"]),
    (Value(MaxTemperature), Exact, &["tmax t_max maxt tx tasmax t2m_max"]),
    (Value(MinTemperature), Exact, &["tmin t_min mint tn tasmin t2m_min"]),
    (Value(MaxTemperature), Clear, &[TEMPERATURE, HIGHEST]),
    (Value(MinTemperature), Clear, &[TEMPERATURE, LOWEST]),
    (Other, Exact, &[HIGHEST]),
    (Other, Exact, &["~minim ~最低 ~最小 ~最大 ~최소 ~최대 ~최다"]),
    (Other, Exact, &["min", "~radia ~irrad ghi rh ~humid ~umid ~press ~wind"]),
    (Value(Temperature), Exact, &["=temp =temperature =tmean =tavg =tave =tg =t =ta =tas =tair =t_air =t2m =tdry =tamb =t_amb"]),
    (Value(Temperature), Clear, &[TEMPERATURE]),
    (Value(Temperature), Clear, &["dry_bulb"]),
    (Value(Ghi), Exact, &["=ghi =globhor =ghim =ghid =h_gh =g_gh =g_h =gh =rsds =ssrd =swdown =sw_in =srad =rs =radn"]),
    (Value(Ghi), Clear, &["ghi ~global ~全天 ~总辐射 ~суммарная"]),
    (Value(Ghi), Clear, &[RADIATION, HORIZONTAL]),
    (Value(Humidity), Clear, &[HUMIDITY]),
    (Value(Precipitation), Clear, &["~precip ~rain prcp prec ~niederschlag ~neerslag ~pluie ~lluvia ~chuva ~pioggia ~降水 ~강수"]),
    (Value(Wind), Clear, &[WIND]),
    (Value(Wind), Clear, &["ws wspd ws2m ws10m u2"]),
    (Value(Cloud), Clear, &["cloud clouds ~cloudcover ~cloudiness totcld tcc ~bewolk ~bedeckung ~nebulos ~nubosidad ~雲量 ~云量 ~전운량"]),
    (Value(Visibility), Clear, &["~visib vis hvis ~sichtweite ~視程 ~시정"]),
    (Value(VapourPressure), Clear, &["~vapour ~vapor vp ~dampfdruck ~蒸気圧 ~水汽压 ~증기압"]),
    (Value(Pressure), Clear, &[PRESSURE]),
    (Value(Pressure), Clear, &["pres"]),
    (Value(Ghi), Loose, &[RADIATION]),
];

/// Words that leave a heading's name as it is.
const QUALIFIERS: &str = "utc gmt local lst standard start end ending begin beginning of the number nr no name mean avg \
                          average daily hourly monthly total sum";
/// Words that begin a unit, and so end a name.
const UNITS: &str = "kwh wh mj kj j w wm2 kw c degc f hours hrs mm m ms kmh hpa km pct percent deg";

/// A heading in the forms that patterns are held against, with `_` between words.
struct Heading {
    words: String,
    name: String,
}

impl Heading {
    fn new(text: &str) -> Self {
        let is_among = |words: &str, word: &str| words.split(' ').any(|known| known == word);
        let outside = key(&outside_brackets(text));
        let words = outside.split_whitespace().filter(|word| !is_among(QUALIFIERS, word)).enumerate();
        let name: Vec<&str> =
            words.take_while(|(at, word)| *at == 0 || !is_among(UNITS, word)).map(|(_, word)| word).collect();
        Self { words: key(text).replace(' ', "_"), name: name.join("_") }
    }

    fn matches(&self, pattern: &str) -> bool {
        match (pattern.strip_prefix('='), pattern.strip_prefix('~')) {
            (Some(name), _) => self.name == name || self.words.trim_matches('_') == name,
            (_, Some(part)) => self.words.contains(part),
            _ => self.words.match_indices(pattern).any(|(at, _)| {
                self.words[..at].ends_with('_') && self.words[at + pattern.len()..].starts_with('_')
            }),
        }
    }
}

/// `heading` without its unit and such words as "mean".
pub fn name(heading: &str) -> String {
    Heading::new(heading).name
}

/// What any table means by `label`.
pub fn claim(label: &str) -> Option<Claim> {
    let heading = Heading::new(Some(label).filter(|label| label.len() <= 200)?);
    if let Some(variable) =
        Variable::ALL.iter().find(|variable| heading.words.trim_matches('_') == variable.name())
    {
        return Some(Claim::new(Value(*variable), Exact));
    }
    let is_met =
        |all: &[&str]| all.iter().all(|any| any.split_whitespace().any(|pattern| heading.matches(pattern)));
    let term = TERMS.iter().find(|(_, _, all)| is_met(all)).map(|(role, rank, _)| Claim::new(*role, *rank));
    let is_on_area = ["m2", "m_2", "cm2", "wm2"].iter().any(|area| heading.matches(area));
    // The unit has the last word: "insolation" and "sunshine" are energy to some, hours to others.
    match (term.map(|claim| (claim.role, claim.rank)), stated_in(label).is_some()) {
        (None, true) if is_on_area => Some(Claim::new(Role::GHI, Rank::Guess)),
        // Energy that is not on a square metre is a PV system's.
        (None, _) if ["~energ", "power", "~leistung"].iter().any(|word| heading.matches(word)) => {
            Some(Claim::new(Other, Clear))
        }
        (Some((Value(Sunshine), _)), true) => Some(Claim::new(Role::GHI, Loose)),
        (Some((Value(Ghi), Loose)), false)
            if ["h", "hours", "heures"].iter().any(|unit| heading.matches(unit)) =>
        {
            Some(Claim::new(Value(Sunshine), Loose))
        }
        _ => term,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_are_told_from_their_near_misses() {
        let headings = [
            ("GHI (kWh/m²)", Role::GHI),
            ("Globalstrahlung", Role::GHI),
            ("Irradiation on horizontal plane", Role::GHI),
            ("Clearsky GHI", Other),
            ("GHI source", Other),
            ("Max GHI", Other),
            ("Solar Zenith Angle", Other),
            ("Net radiation (W/m2)", Other),
            ("Global tilted irradiance", PlaneGlobal),
            ("global_irradiation_optimum_angle", Tilted),
            ("Diffuse horizontal irradiance", Value(Dhi)),
            ("diffuse_to_global_ratio", DiffuseShare),
            ("Direct normal irradiation", Value(Dni)),
            ("Insolation (h)", Value(Sunshine)),
            ("일조(hr)", Value(Sunshine)),
            ("일사(MJ/m2)", Role::GHI),
            ("rh_tmax", Other),
            ("weather_code", Other),
            ("Hora UTC", When(Part::Hour)),
            ("Day of year", When(Part::DayOfYear)),
        ];
        for (heading, role) in headings {
            assert_eq!(claim(heading).map(|claim| claim.role), Some(role), "{heading}");
        }
    }
}
