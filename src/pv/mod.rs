//! The power of a PV system, by the PVWatts method (Dobos 2014).

use crate::data::choice::choices;

choices! {
    /// How modules are mounted, which decides how hot they run.
    #[derive(Default)]
    pub enum Mounting for "mounting" {
        #[default]
        OpenRack("open-rack", "Open rack"),
        Roof("roof", "Close to a roof"),
    }
}
