//! Reading and writing files. Every sample is made up here, in its provider's layout. Expected
//! values follow from the definitions of the units: 1 kWh/m² = 3.6 MJ/m² = 360 J/cm².

mod judged;
mod properties;
mod providers;
mod refusals;
mod saved;
mod sizing;
mod sky;
mod slips;
mod sources;
mod support;
mod tables;
mod times;
mod typed;
mod variants;
mod weather;
mod workbooks;
mod writing;
