//! PV yield.
