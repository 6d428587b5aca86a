// Gives a skinned hull a lofted bow or stern.
//
// Each row of the skin is carried on from the joint along the line of the loft that starts at the
// same place. The result is one grid, whose rows follow the knuckles of the body and end on the
// stem.
#include "hull/fitting/graft.hpp"

#include <algorithm>

#include "geometry/bisect.hpp"
#include "hull/spans.hpp"

namespace hullvar::fitting {
namespace {

std::size_t station_nearest(const FaceGrid& grid, double x) {
    std::size_t best = 0;
    const auto away = [&](std::size_t station) {
        return std::abs(grid.pole(3 * station, 3 * (grid.deck_row / 2)).x - x);
    };
    for (std::size_t station = 1; station <= grid.bays(); ++station) {
        best = away(station) < away(best) ? station : best;
    }
    return best;
}

class Graft {
public:
    Graft(const FaceGrid& loft, const EndStations& end)
        : loft_(loft), bulwark_(end.bulwark), joint_(station_nearest(loft, end.joint)) {}

    std::size_t joint() const { return joint_; }
    Vec3 at_joint(double v) const { return point(joint_, 0, v); }

    /// The loft's v of a point on the section at the joint. Above a knuckle it goes on by one up
    /// the bulwark, and by one more across the deck.
    double v_of(Vec3 point, bool on_deck) const {
        const double edge = loft_.v[loft_.deck_row].at + (bulwark_ ? 1 : 0);
        if (on_deck) {
            return edge + 1 - std::min(1.0, point.y / at_joint(edge).y);
        }
        const double side = at_joint(loft_.v[1].at).y;
        if (point.z <= at_joint(loft_.v[0].at).z && point.y < side) {
            return mix(loft_.v[0].at, loft_.v[1].at, point.y / side);
        }
        // This rises all the way up the side, even where that is all but level.
        const auto girth = [](Vec3 p) { return p.z + 0.05 * p.y; };
        return bisect(
            {loft_.v[1].at, edge}, [&](double v) { return girth(at_joint(v)); }, girth(point));
    }

    /// The point a fraction `t` along one of the loft's bays.
    Vec3 point(std::size_t bay, double t, double v) const {
        const double knuckle = loft_.v[loft_.deck_row].at;
        const auto [row, around] = locate(loft_.v, bulwark_ ? std::min(v, knuckle) : v);
        const Vec3 below = loft_.track_at(bay, row, around).at(t);
        if (!bulwark_ || v <= knuckle) {
            return below;
        }
        const Vec3 top{below.x, below.y * bulwark_->flare.at(below.x),
                       bulwark_->height.at(below.x)};
        return v <= knuckle + 1 ? mix(below, top, v - knuckle)
                                : Vec3{top.x, top.y * (knuckle + 2 - v), top.z};
    }

private:
    const FaceGrid& loft_;
    const std::optional<Bulwark>& bulwark_;
    std::size_t joint_;
};

/// The v of each of a row's four points at the joint: its ends and its thirds.
std::vector<double> places_of(const FaceGrid& skin, std::size_t station, const Graft& graft) {
    std::vector<double> places;
    for (std::size_t row = 0; row < skin.rows(); ++row) {
        const Curve span = skin.span(3 * station, row);
        const double from = places.empty() ? graft.v_of(span.p[0], false) : places.back();
        const double to =
            is_point(span) ? from : std::max(from, graft.v_of(span.p[3], row >= skin.deck_row));
        places.resize(std::max<std::size_t>(1, places.size()), from);
        places.insert(places.end(), {mix(from, to, 1.0 / 3), mix(from, to, 2.0 / 3), to});
    }
    return places;
}

}  // namespace

FaceGrid grafted(FaceGrid skin, const FaceGrid& loft, const EndStations& end, bool fore) {
    const Graft graft(loft, end);
    const std::size_t station = station_nearest(skin, end.joint);

    // A row of the skin that spans several of the loft's is divided, to follow the stem as closely.
    std::vector<double> places = places_of(skin, station, graft);
    std::vector<std::vector<double>> cuts(skin.rows());
    for (std::size_t row = 0; row < skin.deck_row; ++row) {
        const Interval v{places[3 * row], places[3 * row + 3]};
        const auto parts = std::ranges::count_if(loft.v,
                                                 [&](const Knot& knot) {
                                                     return knot.at > mix(v.low, v.high, 0.01) &&
                                                            knot.at < mix(v.low, v.high, 0.99);
                                                 }) +
                           1;
        for (int k = 1; k < parts; ++k) {
            cuts[row].push_back(static_cast<double>(k) / parts);
        }
    }
    skin = subdivided(skin, {}, cuts);
    places = places_of(skin, station, graft);

    const std::size_t first = fore ? graft.joint() : 0;
    const std::size_t bays = fore ? loft.bays() - first : graft.joint();
    const std::size_t size = skin.column_size();
    std::vector<Vec3> poles;
    for (std::size_t along = 0; along <= 3 * bays; ++along) {
        const std::size_t bay = std::min(along / 3, bays - 1);
        for (const double v : places) {
            poles.push_back(graft.point(first + bay, (along - 3.0 * bay) / 3, v));
        }
        fit_poles(&poles[along * size], skin.rows(), 1);
    }
    for (std::size_t k = 0; k < size; ++k) {
        fit_poles(&poles[k], bays, size);
        // The loft's section at the joint is the skin's, within its tolerance. Here it becomes so.
        Vec3& own = poles[(fore ? 0 : 3 * bays) * size + k];
        Vec3& next = poles[(fore ? 1 : 3 * bays - 1) * size + k];
        next = next + (skin.pole(3 * station, k) - own);
        own = skin.pole(3 * station, k);
    }
    const double keel = std::ranges::min(skin.poles, {}, &Vec3::z).z;
    for (Vec3& pole : poles) {
        pole = {pole.x, std::max(0.0, pole.y), std::max(keel, pole.z)};
    }

    const auto joint = skin.poles.begin() + 3 * station * size;
    if (fore) {
        poles.insert(poles.begin(), skin.poles.begin(), joint);
    } else {
        poles.insert(poles.end(), joint + size, skin.poles.end());
    }
    skin.poles = std::move(poles);
    skin.u.resize((skin.poles.size() / size - 1) / 3 + 1);
    for (std::size_t i = 0; i < skin.u.size(); ++i) {
        skin.u[i] = {static_cast<double>(i),
                     fore ? i <= station || i + 1 == skin.u.size() : i == 0 || i >= bays};
    }
    (fore ? skin.stem_estimated : skin.stern_estimated) =
        fore ? loft.stem_estimated : loft.stern_estimated;
    return skin;
}

}  // namespace hullvar::fitting
