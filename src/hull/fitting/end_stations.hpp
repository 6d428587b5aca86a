#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {

/// A bulwark, or any straight strake above a knuckle at the top of a side.
struct Bulwark {
    Spline height;  ///< Of its top, at x.
    Spline flare;   ///< The half-breadth of its top over that of the knuckle.
};

/// One end of a hull that cannot be lofted as a whole, as a short hull that can.
struct EndStations {
    WaterlineTable waterlines;  ///< Up to the knuckle, if there is a bulwark.
    double joint = 0;  ///< The x of the station at which the loft takes over from the skin.
    std::optional<Bulwark> bulwark;
    bool is_sparse = false;  ///< The stations are too far apart to show the profile themselves.
};

/// None if that end has a chine, a step or a tunnel. `stations` are as `tidy_stations` leaves them.
std::optional<EndStations> end_stations(std::vector<Station> stations, const GivenLines& lines,
                                        bool fore);

}  // namespace hullvar::fitting
