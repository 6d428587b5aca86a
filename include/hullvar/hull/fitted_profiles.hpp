#pragma once

#include <vector>

#include "hullvar/hull/ship.hpp"

namespace hullvar {

/// The points, as (x, z) from the keel up, through which the fit draws a stem or a stern.
struct FittedProfile {
    std::vector<Vec2> points;
    bool estimated = false;  ///< The parent gives none, so it follows the waterlines' trends.
};

struct FittedProfiles {
    FittedProfile stem;
    FittedProfile stern;
};

/// The points may be changed and put into `Parent::lines`. There are none for a parent whose ends
/// take no profile: a mesh, fit 1, or a hull that is skinned from station to station.
FittedProfiles fitted_profiles(const Parent& parent);

}  // namespace hullvar
