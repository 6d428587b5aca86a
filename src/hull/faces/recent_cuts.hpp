#pragma once

#include <algorithm>
#include <mutex>
#include <vector>

#include "hullvar/hull/shape.hpp"

namespace hullvar {

/// The lines in which the last few planes cut one shape. A parent is drawn under the design at
/// every step of a drag, and nearly always on the same planes.
class RecentCuts {
public:
    /// What `cut()` gives for this plane; it is only called if that is not remembered.
    template <class Cut>
    std::vector<Polyline> on(const Plane& plane, Cut cut) {
        std::unique_lock lock(mutex_);
        const auto known = std::ranges::find_if(cuts_, [&](const Remembered& each) {
            return each.plane.normal == plane.normal && each.plane.offset == plane.offset;
        });
        if (known != cuts_.end()) {
            return known->lines;
        }
        lock.unlock();
        std::vector<Polyline> lines = cut();
        lock.lock();
        if (cuts_.size() == capacity) {
            cuts_.erase(cuts_.begin());
        }
        cuts_.push_back({plane, lines});
        return lines;
    }

private:
    /// Room for the stations, waterlines and buttocks of a lines plan.
    static constexpr std::size_t capacity = 96;

    struct Remembered {
        Plane plane;
        std::vector<Polyline> lines;
    };

    std::mutex mutex_;
    std::vector<Remembered> cuts_;
};

}  // namespace hullvar
