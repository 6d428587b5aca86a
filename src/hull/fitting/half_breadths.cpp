// Lofts waterlines, each of which has been fitted to its own two ends.
//
// Between waterlines the hull is interpolated along *rungs*: lines that run parallel to the profile
// near an end, and upright amidships. Slopes are limited both ways by Hyman's filter, so that flats
// stay flat. The points that a table gives between its waterlines are then met by a smooth factor
// on the result, which is one at every waterline and so leaves the profiles where they are.
#include "hull/fitting/half_breadths.hpp"

#include <algorithm>

#include "hull/spans.hpp"

namespace hullvar::fitting {
namespace {

constexpr std::size_t rung_count = 200;

/// The distance within which the bends of a profile die out along the rungs. An overhang's slope
/// runs far into the hull, but a bulb, an aperture or the top of a post is a local matter.
double rung_decay(const WaterlineTable& waterlines, const Variables& variables, const EndLine& end,
                  double root) {
    const double length = waterlines.table.rows.back().x - waterlines.table.rows.front().x;
    const double depth = waterlines.table.waterlines.back() - waterlines.table.waterlines.front();
    // Waterlines that are parabolas from end to end are alike at equal fractions of their lengths.
    if (!variables.has_round_ends()) {
        return length;
    }
    double farthest = 0;
    double hollow = 0;
    double upright = 0;
    double corner = 0;
    Vec2 last_step;
    Vec2 below = end.points().front();
    for (const Vec2 point : end.points()) {
        farthest = std::max(farthest, std::abs(point.x - root));
        hollow = std::max(hollow, farthest - std::abs(point.x - root));
        const Vec2 step = point - std::exchange(below, point);
        upright += step.y > std::abs(step.x) && point.y < end.foot() ? step.y : 0;
        if (last_step.y > 0.5 * std::abs(last_step.x) && step.x * (point.x - root) > 0) {
            corner = std::max(corner,
                              std::abs(std::atan2(cross(last_step, step), dot(last_step, step))));
        }
        last_step = step;
    }
    const double bulb = std::min(1.0, hollow / (0.01 * length));
    if (waterlines.waterlines_are_offsets) {
        return length * mix(0.05, 0.025, bulb);
    }
    // The close waterlines of a point list need less help from the rungs round such a bend, and
    // least of all where a plain post turns into a counter, whose corner would show in the
    // buttocks.
    const double post = std::clamp(corner / radians(15) - 1, 0.0, 1.0);
    const double round_bend = mix(mix(0.025, 0.003, post), 0.0125, bulb * bulb);
    return length * mix(0.1, round_bend, std::min(1.0, bulb + upright / (0.2 * depth)));
}

std::size_t span_holding(const std::vector<double>& positions, double position) {
    return std::upper_bound(positions.begin() + 1, positions.end() - 1, position) -
           positions.begin() - 1;
}

/// Sets the slope with which a section leaves the keel or the flat of bottom, over the first span,
/// which is `height` deep. Against the rise, a circular bilge starts with no curvature, and most
/// bilges a little more gently. A steep section on a narrow keel is a V, which starts level. A
/// broad one is all but flat, and starts as steeply as a cubic can.
void leave_keel(Cubic<double>& span, double height) {
    const double all = span.p[3] - span.p[0];
    if (!(all > 0)) {
        return;
    }
    const auto ramp = [](double from, double to, double value) {
        return std::clamp((value - from) / (to - from), 0.0, 1.0);
    };
    const double end = span.derivative(1) / all;
    const double keel = ramp(0.3, 0, span.p[0] / all);
    const double vee =
        ramp(0.15, 0.03, span.p[0] / all) * ramp(4, 2, all / height) * ramp(0.3, 0.6, end);
    const double floor = keel * ramp(0.9, 0.4, end) * ramp(4, 10, all / height);
    const double circular = std::max(0.0, 1.5 - 0.5 * end);
    const double start = mix(circular * mix(0.9, 0.1, vee), 3.0, floor);
    span.p[1] = span.p[0] + all * start / 3;
}

/// Waterlines that were read off sections are close enough to show how those leave the keel: along
/// the parabola through the lowest three. `ratio` is the second span's length over the first's.
void leave_keel_as_read(Cubic<double>& first, Cubic<double>& second, double ratio) {
    const double below = first.p[3] - first.p[0];
    const double above = (second.p[3] - second.p[0]) / ratio;
    if (below > 0 && above > 0) {
        const double slope =
            std::min({(ratio * below + above) / (1 + ratio), 2 * below, 2 * above});
        first = Cubic<double>::hermite(first.p[0], 2 * below - slope, first.p[3], slope);
        second.p[1] = second.p[0] + ratio * slope / 3;
    }
}

/// Fritsch and Butland's slope, which never overshoots.
double monotone_slope(double before, double after) {
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

}  // namespace

double HalfBreadths::Cubics::at(double position) const {
    const std::size_t i = span_holding(positions, position);
    const double t = (position - positions[i]) / (positions[i + 1] - positions[i]);
    return spans[i].at(std::clamp(t, 0.0, 1.0));
}

HalfBreadths::HalfBreadths(const WaterlineTable& waterlines, const Variables& variables,
                           const EndLine& stern, const EndLine& stem, Interval middle)
    : variables_(variables),
      levels_(waterlines.table.waterlines),
      greatest_(variables.square(greatest_half_breadth(waterlines.table))),
      bodies_{Body{&stern}, Body{&stem}} {
    for (const std::vector<Yz>& points : waterlines.between) {
        for (const Yz point : points) {
            greatest_ = std::max(greatest_, variables.square(point.y));
        }
    }
    half_beam_ = variables.half_breadth(greatest_);
    for (std::size_t j = 0; j < levels_.size(); ++j) {
        rises_.push_back(variables.rise(levels_[j]));
        waterlines_.push_back(lofted_waterline(waterlines, j));
    }
    bodies_ = {body_of(stern, middle.low, waterlines), body_of(stem, middle.high, waterlines)};
    meet_offsets_between(waterlines);
}

double HalfBreadths::Body::closeness_of(double distance) const {
    return 1 / std::expm1(std::abs(distance) / decay);
}

double HalfBreadths::Body::distance_of(double near) const {
    return decay * std::log1p(1 / near);
}

HalfBreadths::Body HalfBreadths::body_of(const EndLine& end, double root,
                                         const WaterlineTable& waterlines) const {
    Body body{&end, root, end.guide(levels_.back()) - root};
    body.decay = rung_decay(waterlines, variables_, end, root);
    for (const double level : levels_) {
        body.closeness.push_back(body.closeness_of(end.guide(level) - root));
    }
    std::vector<double> breadths(levels_.size());
    for (std::size_t i = 0; i <= rung_count; ++i) {
        // The rungs are closer toward the end.
        const double inward = std::pow(static_cast<double>(i) / rung_count, 2);
        const double rung =
            body.closeness_of(body.length * (1 - inward)) - body.closeness_of(body.length);
        for (std::size_t j = 0; j < levels_.size(); ++j) {
            breadths[j] = variables_.half_breadth(waterlines_[j].at(x_on(body, rung, j)));
        }
        std::vector<Cubic<double>> spans = cubics_through(rises_, breadths, half_beam_);
        if (!waterlines.waterlines_are_offsets) {
            leave_keel_as_read(spans[0], spans[1],
                               (rises_[2] - rises_[1]) / (rises_[1] - rises_[0]));
        } else if (variables_.has_round_bilge()) {
            leave_keel(spans[0], levels_[1] - levels_[0]);
        }
        for (std::size_t j = 0; j < levels_.size(); ++j) {
            const std::size_t span = std::min(j, spans.size() - 1);
            body.slopes.push_back(spans[span].derivative(j - span) /
                                  (rises_[span + 1] - rises_[span]));
        }
    }
    // The limits on the slopes set in abruptly from one rung to the next, which would show.
    const std::size_t count = levels_.size();
    for (int round = 0; round < 16; ++round) {
        const std::vector<double> old = body.slopes;
        for (std::size_t n = count; n + count < old.size(); ++n) {
            body.slopes[n] = old[n] == 0 && old[n - count] * old[n + count] == 0
                                 ? 0
                                 : (old[n - count] + old[n] + old[n + count]) / 3;
        }
    }
    return body;
}

double HalfBreadths::x_on(const Body& body, double rung, std::size_t waterline) const {
    return body.root +
           std::copysign(body.distance_of(body.closeness[waterline] + rung), body.length);
}

double HalfBreadths::lofted_at(double x, double level) const {
    const Body& body = bodies_[x > bodies_[0].root ? 1 : 0];
    const bool amidships = x >= bodies_[0].root && x <= bodies_[1].root;
    const double rung =
        amidships ? HUGE_VAL
                  : std::max(0.0, body.closeness_of(x - body.root) -
                                      body.closeness_of(body.end->guide(level) - body.root));
    const double inward =
        1 - body.distance_of(body.closeness_of(body.length) + rung) / std::abs(body.length);
    const double place = rung_count * std::sqrt(std::max(0.0, inward));
    const std::size_t outer = std::min<std::size_t>(place, rung_count - 1);

    const double rise = variables_.rise(level);
    const std::size_t j = span_holding(rises_, rise);
    const double step = rises_[j + 1] - rises_[j];
    const auto breadth = [&](std::size_t k) {
        return variables_.half_breadth(waterlines_[k].at(amidships ? x : x_on(body, rung, k)));
    };
    const auto slope = [&](std::size_t k) {
        const double* at = &body.slopes[outer * levels_.size() + k];
        return step * mix(at[0], at[levels_.size()], place - outer);
    };
    const auto span = Cubic<double>::hermite(breadth(j), slope(j), breadth(j + 1), slope(j + 1));
    if (span.p[0] == span.p[3] && (span.p[0] >= half_beam_ || span.p[0] == 0)) {
        return span.p[0];
    }
    return std::clamp(span.at(std::clamp((rise - rises_[j]) / step, 0.0, 1.0)), 0.0, half_beam_);
}

void HalfBreadths::meet_offsets_between(const WaterlineTable& waterlines) {
    // Waterlines that were read off sections pass near the sections' own offsets already.
    if (!waterlines.waterlines_are_offsets ||
        std::ranges::all_of(waterlines.between, [](const auto& each) { return each.empty(); })) {
        return;
    }
    for (std::size_t i = 0; i < waterlines.table.rows.size(); ++i) {
        const double x = waterlines.table.rows[i].x;
        std::vector<Vec2> factors;
        for (const Yz point : waterlines.between[i]) {
            const double factor = point.y / lofted_at(x, point.z);
            factors.push_back({variables_.rise(point.z), std::clamp(factor, 0.02, 50.0)});
        }
        const std::size_t count = factors.size();
        for (std::size_t j = 0; j < levels_.size(); ++j) {
            const double near = 0.2 * (j > 0 ? rises_[j] - rises_[j - 1] : 0);
            if (std::none_of(factors.begin(), factors.begin() + count,
                             [&](Vec2 factor) { return std::abs(factor.x - rises_[j]) < near; }) ||
                waterlines.table.rows[i].half_breadths[j] > 0.0) {
                factors.push_back({rises_[j], 1});
            }
        }
        std::ranges::sort(factors, {}, &Vec2::x);
        stations_.push_back(x);
        corrections_.push_back(count > 0 ? spline_through(factors) : std::nullopt);
    }
}

double HalfBreadths::correction(double x, double rise) const {
    const std::size_t i = span_holding(stations_, x);
    const auto factor = [&](std::size_t k) {
        return corrections_[k] ? corrections_[k]->at(rise) : 1;
    };
    const double step = stations_[i + 1] - stations_[i];
    const double aft = factor(i);
    const double fore = factor(i + 1);
    const double before =
        i > 0 ? (aft - factor(i - 1)) * step / (stations_[i] - stations_[i - 1]) : 0;
    const double after = i + 2 < stations_.size()
                             ? (factor(i + 2) - fore) * step / (stations_[i + 2] - stations_[i + 1])
                             : 0;
    return Cubic<double>::hermite(aft, monotone_slope(before, fore - aft), fore,
                                  monotone_slope(fore - aft, after))
        .at(std::clamp((x - stations_[i]) / step, 0.0, 1.0));
}

/// Where the keel starts to rise, the rungs are all but level, and a blunt waterline under a sharp
/// one would put a lip on the sections. So near the keel, none may lean inward by more than 45°.
double HalfBreadths::without_lip(double x, double level) const {
    const double floor = levels_.front();
    const double depth = levels_.back() - floor;
    const Interval keel{waterlines_[0].positions.front(), waterlines_[0].positions.back()};
    double y = lofted_at(x, level);
    if (std::abs(x - keel.middle()) > 0.4 * keel.length()) {
        for (int step = 0; step < 12; ++step) {
            const double above = floor + 0.01 * depth * std::pow(0.7, step);
            if (above <= level) {
                break;
            }
            y = std::min(y, lofted_at(x, above) + above - level);
        }
    }
    return y;
}

double HalfBreadths::at(double x, double level) const {
    const double factor = stations_.empty() ? 1 : correction(x, variables_.rise(level));
    return std::min(half_beam_, factor * without_lip(x, level));
}

}  // namespace hullvar::fitting
