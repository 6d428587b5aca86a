#pragma once

#include <functional>
#include <memory>

#include "hullvar/hull/ship.hpp"

namespace hullvar {

/// How a ship came from offsets. A slip in one of them ripples through the whole spline, so
/// fairing corrects the offset itself and makes the ship again.
struct Origin {
    std::shared_ptr<const Parent> parent;
    std::weak_ptr<const Shape> shape;  ///< The one that resulted.
    /// Applies the steps since then to another first ship; null if there were none.
    std::function<Ship(const Ship&)> replay;
    /// The parent before fairing corrected it; null if there has been no fairing.
    std::shared_ptr<const Parent> typed;
};

/// Null if the ship has none, or has been given another shape since.
inline const Origin* origin_of(const Ship& ship) {
    return ship.origin && ship.origin->shape.lock() == ship.shape ? ship.origin.get() : nullptr;
}

}  // namespace hullvar
