#include "hull/matching.hpp"

#include <algorithm>
#include <iterator>

namespace hullvar {
namespace {

using Feature = Band::Feature;

/// How well two features go together: positive if they can be the same edge of the hull.
double likeness(const Feature& a, const Feature& b, double size) {
    const double apart = std::abs(a.point.z - b.point.z) + 0.25 * std::abs(a.point.y - b.point.y);
    const double before = std::abs(turn(a.before, b.before));
    const double after = std::abs(turn(a.after, b.after));
    if (a.point.y == 0 || b.point.y == 0) {
        // The top of a bulb, or the foot of the part above it.
        const bool alike = a.point.y == b.point.y && (a.before.y < 0) == (b.before.y < 0);
        return alike ? 1 - apart / size : 0;
    }
    const double turn_a = turn(a.before, a.after);
    const double turn_b = turn(b.before, b.after);

    const double mismatch = 2.5 * apart / size + (before + after) / radians(120);
    if (a.marked && b.marked) {
        return 1 - mismatch / 3;
    }
    return turn_a * turn_b < 0 ? 0 : 1 - mismatch;
}

/// The pairs of features, in order, with the greatest total likeness.
std::vector<Vec2> like_features(const Band& aft, const Band& fore) {
    const std::vector<Feature>& a = aft.features();
    const std::vector<Feature>& b = fore.features();
    const double size = std::max(aft.range().length(), fore.range().length());
    // best[i][k] is the most that the features from i and from k on can give.
    std::vector<std::vector<double>> best(a.size() + 1, std::vector<double>(b.size() + 1));
    for (std::size_t i = a.size(); i-- > 0;) {
        for (std::size_t k = b.size(); k-- > 0;) {
            best[i][k] = std::max(
                {best[i + 1][k], best[i][k + 1], best[i + 1][k + 1] + likeness(a[i], b[k], size)});
        }
    }
    std::vector<Vec2> pairs;
    for (std::size_t i = 0, k = 0; i < a.size() && k < b.size();) {
        if (best[i][k] == best[i + 1][k]) {
            ++i;
        } else if (best[i][k] == best[i][k + 1]) {
            ++k;
        } else {
            pairs.push_back({a[i++].w, b[k++].w});
        }
    }
    return pairs;
}

std::vector<Feature> knuckles_of(const Band& band) {
    std::vector<Feature> knuckles = band.features();
    std::erase_if(knuckles, [](const Feature& each) {
        return each.point.y == 0 || std::abs(turn(each.before, each.after)) < visible_knuckle;
    });
    return knuckles;
}

/// The pair that the only knuckles of two stations make, however far apart they are, if they turn
/// the same way into the same direction. The foot of an upright side does so round a quarter.
std::vector<Vec2> only_knuckles(const std::vector<Feature>& aft, const std::vector<Feature>& fore) {
    if (aft.size() == 1 && fore.size() == 1 &&
        turn(aft[0].before, aft[0].after) * turn(fore[0].before, fore[0].after) > 0 &&
        std::abs(turn(aft[0].after, fore[0].after)) < visible_knuckle) {
        return {{aft[0].w, fore[0].w}};
    }
    return {};
}

}  // namespace

Matching::Matching(const Band& aft, const Band& fore, LoneKnuckle lone)
    : aft_{aft.range().low}, fore_{fore.range().low} {
    std::vector<Vec2> pairs = like_features(aft, fore);
    std::vector<double> level;
    if (lone == LoneKnuckle::keeps_level) {
        const std::array knuckles{knuckles_of(aft), knuckles_of(fore)};
        pairs = pairs.empty() ? only_knuckles(knuckles[0], knuckles[1]) : pairs;
        for (const std::vector<Feature>& each : knuckles) {
            std::ranges::transform(each, std::back_inserter(level), &Feature::w);
        }
    }
    pairs.push_back({aft.range().high, fore.range().high});
    const bool by_height =
        aft.measure() == Band::Measure::height && !aft.is_point() && !fore.is_point();
    const auto spans_within = [](const Band& band, double from, double to) {
        return std::count_if(band.knots().begin(), band.knots().end(),
                             [&](double w) { return from < w && w <= to; });
    };
    for (const Vec2 next : pairs) {
        // A panel of a chine hull has too few offsets to show waterlines, and is matched evenly.
        const auto spans = std::max(spans_within(aft, aft_.back(), next.x),
                                    spans_within(fore, fore_.back(), next.y));
        if (by_height && spans > 2) {
            pair_heights_until(next.x, next.y, level);
        }
        pair(next.x, next.y);
    }
}

void Matching::pair(double aft, double fore) {
    if (aft > aft_.back() && fore > fore_.back()) {
        aft_.push_back(aft);
        fore_.push_back(fore);
    }
}

void Matching::pair_heights_until(double aft, double fore, const std::vector<double>& level) {
    const Interval common{std::max(aft_.back(), fore_.back()), std::min(aft, fore)};
    const double shorter = std::min(aft - aft_.back(), fore - fore_.back());
    if (common.length() < 0.5 * shorter) {
        return;
    }
    // Next to a feature that rises or falls, a narrow zone takes up the difference.
    const double zone = 0.15 * common.length();
    Interval equal{common.low + zone, common.high - zone};
    for (const double w : level) {
        if (common.low + 0.05 * zone < w && w < common.high - 0.05 * zone) {
            equal.add(w);
        }
    }
    pair(equal.low, equal.low);
    pair(equal.high, equal.high);
}

double Matching::follow(const std::vector<double>& from, const std::vector<double>& to, double w) {
    const std::size_t i = std::upper_bound(from.begin() + 1, from.end() - 1, w) - from.begin();
    return mix(to[i - 1], to[i], (w - from[i - 1]) / (from[i] - from[i - 1]));
}

}  // namespace hullvar
