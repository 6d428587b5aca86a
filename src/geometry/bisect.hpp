#pragma once

#include "hullvar/geometry/vec.hpp"

namespace hullvar {

/// Where in `range` a rising function takes `value`, to about twelve figures of the range.
template <class Function>
double bisect(Interval range, Function function, double value) {
    for (int i = 0; i < 42; ++i) {
        (function(range.middle()) < value ? range.low : range.high) = range.middle();
    }
    return range.middle();
}

}  // namespace hullvar
