use crate::hourly::auto::Constants;

pub const FITTED: Constants = Constants {
    days: [-2.2, 10.0, -8.9, 0.9, 0.69, -0.89, -0.2, -0.56, 0.75],
    mean_days: [1.3, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
};
