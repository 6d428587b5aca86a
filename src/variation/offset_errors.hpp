#pragma once

#include <cstddef>
#include <vector>

#include "hullvar/hull/offsets.hpp"

namespace hullvar::variation {

/// A half-breadth that is out of line with those around it.
struct OffsetError {
    std::size_t station = 0;
    std::size_t point = 0;  ///< In a table, the waterline.
    double x = 0;
    double z = 0;
    double given = 0;  ///< Zero for a gap in a table that has hull all round it.
    double expected = 0;
};

/// The offsets that seem mistyped, the clearest first, and no more than twenty.
std::vector<OffsetError> find_offset_errors(const OffsetTable& table);
std::vector<OffsetError> find_offset_errors(const Offsets& offsets);

}  // namespace hullvar::variation
