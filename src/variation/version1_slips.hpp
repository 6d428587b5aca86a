#pragma once

#include <vector>

#include "hullvar/hull/ship.hpp"

namespace hullvar::variation::version1 {

/// An offset that is out of line with those around it, both up its section and along the ship.
struct Slip {
    double x = 0;
    double z = 0;
    double given = 0;  ///< Half-breadths.
    double expected = 0;
};

/// Finds slips as a loftsman does, in a table of differences. A slip leaves a pattern there that a
/// real feature of the hull does not, so a fair hull has none.
std::vector<Slip> find_slips(const Parent& parent);

/// Gives each slip's offset its expected value.
Parent corrected(Parent parent, const std::vector<Slip>& slips);

}  // namespace hullvar::variation::version1
