#include "hull/fitting/fair_side.hpp"

#include <algorithm>

#include "hullvar/geometry/spline.hpp"

namespace hullvar::fitting {

FairSide::FairSide(std::vector<Stretch> stretches) : stretches_(std::move(stretches)) {}

Interval FairSide::diagonals_of(std::size_t station) const {
    const std::vector<Span>& spans = stretches_[station].spans;
    return {diagonal_of(spans.front().p[0]), diagonal_of(spans.back().p[3])};
}

double FairSide::height_at(std::size_t station, double diagonal) const {
    const std::vector<Span>& spans = stretches_[station].spans;
    const Interval own = diagonals_of(station);
    if (own.contains(diagonal)) {
        const Span& span = *std::partition_point(
            spans.begin(), spans.end() - 1,
            [diagonal](const Span& each) { return diagonal_of(each.p[3]) < diagonal; });
        Cubic<double> diagonals;
        std::ranges::transform(span.p, diagonals.p.begin(), diagonal_of);
        return heights(span).at(parameter_at(diagonals, diagonal));
    }
    const bool above = diagonal > own.high;
    const Yz end = above ? spans.back().p[3] : spans.front().p[0];
    const auto reach = [&](std::size_t i) {
        return above ? diagonals_of(i).high : -diagonals_of(i).low;
    };
    std::size_t longest = station;
    for (const std::size_t neighbour : {station - 1, station + 1}) {
        if (neighbour < stretches_.size() && reach(neighbour) > reach(longest) &&
            diagonals_of(neighbour).contains(diagonal_of(end))) {
            longest = neighbour;
        }
    }
    if (longest != station) {
        return end.z + height_at(longest, diagonal) - height_at(longest, diagonal_of(end));
    }
    const Yz onward = above ? end_direction(spans.back()) : start_direction(spans.front());
    return end.z + (diagonal - diagonal_of(end)) * onward.z / diagonal_of(onward);
}

Yz FairSide::at(double x, double diagonal) const {
    std::vector<double> places;
    std::vector<double> z;
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
        places.push_back(stretches_[i].x);
        z.push_back(height_at(i, diagonal));
    }
    const double height = Spline(std::move(places), z).at(x);
    return {diagonal - height, height};
}

}  // namespace hullvar::fitting
