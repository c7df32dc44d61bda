//! The words of headings, in many languages.
//!
//! A term is met if each of its strings has a pattern that matches. `word` matches a whole word,
//! `two_words` two in a row, `~part` a part of a word, and `=name` the whole heading, less its unit.

use super::role::Part;
use super::role::Rank::{self, Clear, Exact, Loose};
use super::role::Role::{self, *};
use crate::data::Variable::*;

const RADIATION: &str = "~radia ~irrad ~strahlung ~straling ~einstrahl ~rayonnement ~irraggiamento ~insolation \
    ~stralning ~straaling ~sateily ~promieniowanie ~naslonecznienie ~zareni ~sugarzas ~isinim ~радиац ~shortwave short_wave \
    ~日射 ~辐射 ~일사 global ~globale solar rad sw exposure ghi \
    ~solarad ~solrad ~strahl ~pyrano globl glbl glob glo glot slr ~zracenje ~sevanje ~ziarenie ~ακτινοβολ";
const DIFFUSE: &str =
    "~diffus ~difus ~diffuus ~散乱 ~散射 ~рассеян dhi dif diff diffhor ~hajasateily ~rozproszon";
const DIRECT: &str = "~direct ~direkt ~dirett ~diret ~直達 ~直射 ~直接 ~bezposredn ~прям suora beam";
pub const HORIZONTAL: &str = "~horizon ~orizzont ~水平 hor horiz ghi dhi bhi";
const TEMPERATURE: &str = "~temp ~气温 ~気温 ~기온 ~температура ~lampotila";
const HIGHEST: &str = "~max high highest ~hochst ~最高 ~최고";
const LOWEST: &str = "~minim min ~mintemp ~tempmin low lowest ~tiefst ~最低 ~최저";
const WIND: &str = "~wind vent ~velvent vento ~viento ~wiatr ~tuul ~vindh ~ветр ~風速 ~风速 ~풍속";
const HUMIDITY: &str = "~humid ~humedad ~umid ~feucht ~vochtig ~湿度 ~습도 ~wilgotn ~kosteus ~fuktighet ~влажн rh hum rhum relhum rh2m hrmed hrmedia";
const PRESSURE: &str = "~pressure ~pressao ~presion ~pression ~luftdruck ~luchtdruk ~lufttryck ~cisnienie ~давлен ~baromet baro ~気圧 ~气压 ~기압";

/// The first term that a heading meets gives its role.
#[rustfmt::skip]
pub const TERMS: &[(Role, Rank, &[&str])] = &[
    (Other, Exact, &["start_year end_year"]),
    (When(Part::Date), Exact, &["=date =datum =fecha =data =dato =dates =yyyymmdd =yyyy_mm_dd =yyyymm =year_month =period \
        =observation_period =periode =zeitraum =дата =日付 =日期 =年月日 =年月 =날짜 =paivamaara =tarih \
        =aaaammjj =aaaamm =lst_date =date_lst"]),
    (When(Part::Time), Exact, &["=time =datetime =date_time =timestamp =time_stamp =solar_time =valid_time =zeit =uhrzeit \
        =zeitstempel =datum_zeit =tijd =temps =tiempo =fecha_hora =data_hora =tid =czas =время =時刻 =时间 =日時 =年月日時 =일시"]),
    (When(Part::Year), Exact, &["=year =yr =yyyy =jahr =jaar =annee =an =ano =anno =ar =rok =vuosi =год =年 =년"]),
    (When(Part::Month), Exact, &["=month =months =mo =mon =monat =maand =mois =mes =mese =manad =maned =miesiac =kuukausi \
        =месяц =月 =월 =mm =kk =honap =mesic =ay"]),
    (When(Part::DayOfYear), Exact, &["=doy =day_year =dayofyear =julian_day =jday =yday =julian =jul"]),
    (When(Part::Day), Exact, &["=day =dy =dd =day_month =tag =dag =jour =dia =giorno =dzien =день =日 =일 =paiva =nap =den =gun"]),
    (When(Part::Hour), Exact, &["=hour =hr =hh =he =hour_day =time_day =stunde =uur =heure =hora =ora =godzina =час =時 =시 \
        =hhmm =hrmn =klo =saat"]),
    (When(Part::Minute), Exact, &["=minute =minutes =minuto =minuut =分 =분"]),
    (Station, Exact, &["=station =stn =station_id =station_code =stations_id =stationid =site =site_id =location =location_id \
        =estacion =estacao =stazione =standort =站点 =地点 =지점 =stn_id =station_abbr =station_location =num_poste =stacja =asema"]),
    (Station, Clear, &["=city =town =place =name =ort =stadt =ville =ciudad =cidade =municipio =citta =comune =nome =nombre =nom \
        =nom_usuel =stationsname =stationsnamn =localidad =county =district =지점명"]),
    (Parameter, Exact, &["=parameter =parameter_id =parameterid =variable =element =element_id =elementid =datatype =quantity \
        =measurement =metric =sensor =param =parametro =parametre"]),
    (Zone, Exact, &["=zone =climate_zone =climatic_zone =klimazone"]),
    (Latitude, Exact, &["=latitude =lat =latitud =breite =latitudine =breitengrad"]),
    (Longitude, Exact, &["=longitude =lon =long =lng =longitud =lange =longitudine =langengrad"]),
    (Elevation, Exact, &["=elevation =elev =altitude =alt"]),
    (Unit, Exact, &["=unit =units =einheit =unidad =unite"]),
    (Clearness, Exact, &["=kt =allsky_kt =clearness =clearness_index =clearness_index_kt =klarheitsindex =indice_de_claridad =indice_de_clarte"]),
    (Other, Exact, &["source flag flags ~uncert ~quality qc qn std stdev stddev sigma deviation error ~anomal count units \
        ~clearsky clear clrsky cs toa etr ~extraterr ~terrestrial top_of ra h0 ~longwave long_wave lw ~infrared thermal net \
        ~reflect ~upwelling ~outgoing up uv uva uvb par ~photosynth ~illum lux ~clearness kt index p10 p90 ~zenith ~albedo \
        ~品質 ~플래그 ~qualit ~kvalit pot potential sw_out swup swtdn uvi ppfd eto et0 etp pet ~extrem record batt \
        ~battery =id atmo ~gegenstrahl ~warmestrahl ~langwell"]),
    (Other, Exact, &["~cloud ~wolken", "~optic depth base height top altitude ~ceiling ~hohe"]),
    (Other, Exact, &["~temp ts", "sur surf skin ground road water sky globe sol solo suelo suolo ~erdboden ~grond \
        ~inside ~indoor ~internal ~logger box case dome body leaf canopy"]),
    (Other, Exact, &["=surface_temperature =surface_temp =ptemp =tsoil =tsurf =tskin"]),
    (DiffuseShare, Exact, &["=kd =d_g"]),
    (DiffuseShare, Clear, &[DIFFUSE, "ratio fraction share ~anteil"]),
    (OptimalPlane, Clear, &["~optim opt opta", RADIATION]),
    (Tilted, Clear, &["~tracking ~tracker ~vertical", RADIATION]),
    (Other, Exact, &["~tilt ~inclin ~geneigt array poa ~slope", "~diffus ~reflect ~direct beam"]),
    (Role::POA, Clear, &["gti gtim gtid h_gk g_gk poa globinc plane_of_array ~傾斜"]),
    (Role::POA, Clear, &["~tilt ~inclin ~geneigt ~slope ~modul ~panel ~array in_plane ~collector", RADIATION]),
    (Other, Exact, &["~max highest ~minim", "~diffus ~difus ~direct ~direkt beam dhi dni"]),
    (Value(Dni), Exact, &["dni bni dnim dnid h_bn g_bn"]),
    (Value(Dni), Clear, &[DIRECT, "~normal"]),
    (Beam, Clear, &["bhi beamhor"]),
    (Beam, Clear, &[DIRECT, HORIZONTAL]),
    (Beam, Loose, &["dir", RADIATION]),
    (Value(Dhi), Exact, &["=dhi =dif =diffuse =diffhor =difm =difd =h_dh =g_dh"]),
    (Value(DewPoint), Exact, &["=dew_point =dewpoint =dew =dewp =dewpt =td =tdew =t2mdew =taupunkt =dew_point_temperature \
        =dew_point_temp =dew_point_2m =dewpoint_2m =dewpoint_temperature =td_dew_point =露点温度"]),
    (Value(TemperatureRange), Exact, &["=dtr =t_range =temperature_range =temp_range =diurnal_temperature_range =t2m_range"]),
    (Other, Exact, &["~direction ~direcao ~direccion ~richtung ~richting suunta kierunek ~направлен puuska ~poryw dir ~dirvi ~dirvent ~winddir wd gust gusts boe boen ~windboe ~rafag ~racha ~rafale ~raffic ~rajada dew ~dewp ~taupunkt ~orvalho ~rocio \
        soil ~boden grass ~apparent feels wet range ~azimuth angle noon ~sunrise ~sunset ~daylight ~deficit ~snow ~evap \
        ~yield ~production ~ertrag ~output ~generation pv ac dc ~module cpu cell panel sea type code ~specific ~absolute \
        ~probab ~precipitable ratio ~露点 ~이슬점 ~지면 ~지중 ~해면 ~海面"]),
    (Value(Dhi), Clear, &[DIFFUSE]),
    (Beam, Loose, &[DIRECT]),
    (Value(Sunshine), Exact, &["=sunshine =sun =ssd =sd =tsun =sunh =n_sun"]),
    (Value(Ghi), Clear, &["psh peak_sun"]),
    (Value(Sunshine), Clear, &["~sunshine sun_hours ~sunhours ~sonnenschein ~sonnenstunden ~zonneschijn ~ensoleillement \
        ~solskenstid ~solskin ~insolacao ~insolacion ~eliofania ~heliofania horas_de_sol ~日照 ~일조"]),
    (Other, Exact, &["rh ~humid", "tmax tmin"]),
    (Value(MaxTemperature), Exact, &["tmax t_max tmaxima tair_max t_air_max airtc_max maxt tx tasmax t2m_max =t_max max_f max_c"]),
    (Value(MinTemperature), Exact, &["tmin t_min tminima tair_min t_air_min airtc_min mint tn tasmin t2m_min =t_min min_f min_c"]),
    (Value(MaxTemperature), Clear, &[TEMPERATURE, HIGHEST]),
    (Value(MinTemperature), Clear, &[TEMPERATURE, LOWEST]),
    (Other, Exact, &[HIGHEST]),
    (Other, Exact, &["~minim ~最低 ~最小 ~最大 ~최소 ~최대 ~최다"]),
    (Other, Exact, &["min", "~radia ~irrad ghi rh hum ~humid ~umid ~press ~wind"]),
    (Value(Temperature), Exact, &["=temp =temperature =tmean =tavg =tave =tg =t =ta =tas =tair =t_air =t2m =tdry =tamb =t_amb \
        =airtc =air_tc =tmed =tm"]),
    (Value(Temperature), Clear, &[TEMPERATURE]),
    (Value(Temperature), Clear, &["dry_bulb drybulb t_air air_t tair airt airtc t_aire t_luft t_amb tamb t_ext t_out tmedia tmoy \
        t_med t_media t_moy t_mittel"]),
    (Value(Ghi), Exact, &["=ghi =globhor =ghim =ghid =h_gh =g_gh =g_h =gh =rsds =ssrd =swdown =sw_in =srad =rs =radn =rg \
        =swd =swgdn"]),
    (Value(Ghi), Clear, &["ghi ~global ~全天 ~总辐射 ~суммарная ~kokonaissateily"]),
    (Value(Ghi), Clear, &[RADIATION, HORIZONTAL]),
    (Value(Humidity), Clear, &[HUMIDITY]),
    (Value(Precipitation), Clear, &["~precip ~rain prcp prec precp ~niederschlag ~neerslag ~pluie ~lluvia ~chuva ~pioggia ~降水 ~강수"]),
    (Value(Wind), Clear, &[WIND]),
    (Value(Wind), Clear, &["ws wspd ws2m ws10m u2 =ff"]),
    (Value(Cloud), Clear, &["cloud clouds ~cloudcover ~cloudiness totcld tcc ~bewolk ~bedeckung ~nebulos ~nubosidad ~雲量 ~云量 ~전운량"]),
    (Value(Visibility), Clear, &["~visib vis hvis ~sichtweite ~視程 ~시정"]),
    (Value(VapourPressure), Clear, &["~vapour ~vapor vap vp ~dampfdruck ~蒸気圧 ~水汽压 ~증기압"]),
    (Value(Pressure), Clear, &[PRESSURE]),
    (Value(Pressure), Clear, &["pres"]),
    (Value(Ghi), Loose, &[RADIATION]),
];
