// Parameters of a centreline skeg, or of twin skegs and the tunnel between them.
#include <array>

#include "analysis/parameters/survey.hpp"

namespace hullvar::analysis {
namespace {

/// The height at which a skeg joins the hull, in one section.
using Root = std::function<double(const Frame&)>;

double keel_height(const Frame& section) {
    double lowest = 1e300;
    for (const Girth& part : section.parts()) {
        lowest = std::min(lowest, std::ranges::min(part, {}, &Yz::z).z);
    }
    return lowest;
}

double depth_under(const Root& root, const Frame& section) {
    return std::max(0.0, root(section) - keel_height(section));
}

/// The x of the deepest of some sections in the aft third.
double deepest_section(const Survey& s, const Root& root) {
    double x = 0;
    double deepest = -1;
    for (int i = 0; i < 40; ++i) {
        const double at = mix(s.bounds.x.low, s.lpp / 3, (i + 0.5) / 40);
        if (const double depth = depth_under(root, s.frame(at)); depth > deepest) {
            deepest = depth;
            x = at;
        }
    }
    return x;
}

void measure_skeg(Survey& s, const Root& root, double deepest_x) {
    using View = Mark::View;
    const auto depth = [&](double x) { return depth_under(root, s.frame(x)); };
    const double near = (s.lpp / 3 - s.bounds.x.low) / 40;
    Vec2 deepest{deepest_x, depth(deepest_x)};
    for (int i = 1; i <= 12; ++i) {
        for (const double side : {-1, 1}) {
            const double x = deepest.x + side * std::ldexp(near, -i);
            if (const double there = depth(x); there > deepest.y) {
                deepest = {x, there};
                break;
            }
        }
    }
    const double height = deepest.y;
    const auto deeper_than = [&](double least) {
        return [&depth, least](double x) { return depth(x) > least; };
    };
    const Interval length{
        end_of_run(deepest.x, s.bounds.x.low, 8, 10 * s.hair, deeper_than(height / 2)),
        end_of_run(deepest.x, s.lpp / 2, 8, 10 * s.hair, deeper_than(height / 100))};
    const double foot = keel_height(s.frame(deepest.x));
    s.set("skeg_height", height,
          span_mark(View::profile, {deepest.x, 0, foot}, {deepest.x, 0, foot + height}));
    s.set("skeg_length", length.length(),
          span_mark(View::profile, {length.low, 0, foot}, {length.high, 0, foot}));
    const auto side = s.side_area(length, root);
    s.set("skeg_area", side.sum.amount, side.mark);
    s.set("skeg_centroid", side.sum.centre(), s.station_mark(side.sum.centre()));

    const Interval heel{length.low, std::min(length.low + height, length.high)};
    const double sole = keel_height(s.frame(heel.high));
    const double missing =
        integrate([&](double x) { return std::max(0.0, keel_height(s.frame(x)) - sole); }, heel, 2,
                  1e-4 * height * height)
            .amount;
    // The arc turns until it is upright, or as high as the keel where the skeg starts.
    const double rise = std::max(keel_height(s.frame(heel.low)) - sole, height / 2);
    const auto turn = [&](double r) { return std::acos(std::max(0.0, 1 - rise / r)); };
    const double radius = last_where(0, 20 * height, s.hair, [&](double r) {
        const double angle = turn(r);
        return r * r * (std::sin(angle) * (1 - std::cos(angle) / 2) - angle / 2) < missing;
    });
    // In a mesh, an upright step leans by a hair, which is no rounding.
    if (radius > 0.02 * height && missing > 1e-5 * s.lpp * height) {
        Polyline arc;
        for (int i = 0; i <= 16; ++i) {
            const double angle = turn(radius) * i / 16;
            arc.push_back({heel.low + radius * (std::sin(turn(radius)) - std::sin(angle)), 0,
                           sole + radius * (1 - std::cos(angle))});
        }
        s.set("skeg_radius", radius, {View::profile, {arc}});
    }
    s.lack({"skeg_radius"}, "The skeg's heel is a sharp corner.");
}

void measure_single_skeg(Survey& s) {
    const double draft = s.ship.draft();
    const double buttock = s.bounds.y.length() / 8;
    const Frame midship = s.frame(s.lpp / 2);
    const double rise_of_floor =
        midship.empty() ? 0 : midship.bottom(buttock).value_or(draft) - keel_height(midship);
    const Root root = [&](const Frame& section) {
        return std::min(section.bottom(buttock).value_or(draft), draft) - rise_of_floor;
    };
    const Frame section = s.frame(deepest_section(s, root));
    const double depth = depth_under(root, section);
    // A fine V stern is as deep under its buttock, but does not spread out over it.
    const double spread = section.extent(root(section) + rise_of_floor + depth / 2).y.high;
    if (depth > 0.1 * draft && spread > 2 * buttock) {
        measure_skeg(s, root, section.x());
    }
}

double tunnel_top(const Frame& section) {
    return section.bottom(0).value_or(-1e300);
}

/// The middle of the port skeg at this height.
std::optional<Yz> skeg_middle(const Frame& section, double z) {
    const std::vector<Interval> stretches = section.inside(z);
    if (stretches.empty() || stretches.back().low <= 0) {
        return std::nullopt;
    }
    return Yz{stretches.back().middle(), z};
}

void measure_skeg_planes(Survey& s, const Frame& section) {
    const double foot = keel_height(section);
    const double top = tunnel_top(section);
    const auto low = skeg_middle(section, mix(foot, top, 0.2));
    const auto high = skeg_middle(section, mix(foot, top, 0.6));
    if (low && high) {
        Mark mark = s.section_mark(section);
        mark.lines.push_back(
            {section.point(mix(*low, *high, 2)), section.point(mix(*low, *high, -0.5))});
        s.set("skeg_vertical_angle", degrees_of((low->y - high->y) / (high->z - low->z)), mark);
    }
    const double z = s.propeller.shaft_height.value_or(0.3 * s.ship.draft());
    const auto shaft = skeg_middle(section, z);
    s.shaft_offset = shaft.value_or(low.value_or(Yz{})).y;
    if (shaft) {
        s.set("shaft_spacing", 200 * shaft->y / s.beam,
              span_mark(Mark::View::section, section.point({-shaft->y, z}), section.point(*shaft)));
        const Frame ahead = s.frame(section.x() + 0.0125 * s.lpp);
        if (const auto next = skeg_middle(ahead, z)) {
            const Vec3 from = section.point(*shaft);
            const Vec3 along = ahead.point(*next) - from;
            s.set("skeg_plan_angle", degrees_of(along.y / along.x),
                  {Mark::View::plan, {{from + 8 * along, from, from + Vec3{8 * along.x, 0, 0}}}});
        }
    }
    s.lack({"shaft_spacing", "skeg_plan_angle", "skeg_vertical_angle"},
           "The skegs do not stand apart at the shaft's height.");
}

void measure_tunnel(Survey& s, double aft_x, double floor) {
    const auto reaches = [&](double z) {
        return last_where(s.bounds.x.low + s.hair, s.lpp / 2, s.hair, [&](double x) {
            const auto top = s.frame(x).bottom(0);
            return top ? *top > z : x < aft_x;
        });
    };
    // The top may leave the bottom at a tangent. Aitken's extrapolation from three small heights
    // finds the place for any power of the distance.
    const double rise = 0.002 * s.ship.draft();
    const std::array x{reaches(floor + rise), reaches(floor + 4 * rise),
                       reaches(floor + 16 * rise)};
    const double ratio = std::clamp((x[0] - x[1]) / std::max(x[1] - x[2], s.hair), 0.0, 0.65);
    const double start = x[0] + (x[0] - x[1]) * ratio / (1 - ratio);
    s.set("tunnel_start", start, s.station_mark(start));

    const double half = s.row.draft / 2;
    const Vec3 upper{reaches(1.04 * half), 0, 1.04 * half};
    const Vec3 lower{reaches(0.96 * half), 0, 0.96 * half};
    if (upper.x > s.bounds.x.low + 2 * s.hair && lower.z > floor) {
        s.set("tunnel_slope", degrees_of((upper.z - lower.z) / (lower.x - upper.x)),
              span_mark(Mark::View::profile, mix(lower, upper, -6), mix(lower, upper, 7)));
    }
    s.lack({"tunnel_slope"}, "The tunnel's top does not pass half the draft.");
}

/// The first of stations 1, 1.5 and 2 that hangs down on both sides of a tunnel.
std::optional<Frame> twin_skeg_section(const Survey& s) {
    for (const double number : {1.0, 1.5, 2.0}) {
        Frame section = s.frame(s.station(number));
        if (depth_under(tunnel_top, section) > 0.15 * s.ship.draft()) {
            return section;
        }
    }
    return std::nullopt;
}

}  // namespace

void measure_skegs(Survey& s) {
    const Frame midship = s.frame(s.lpp / 2);
    const bool two_hulls = midship.extent(s.ship.draft()).y.low > 0;
    const std::optional<Frame> twin = two_hulls ? std::nullopt : twin_skeg_section(s);
    if (twin) {
        measure_skeg(s, tunnel_top, deepest_section(s, tunnel_top));
        measure_skeg_planes(s, *twin);
        if (depth_under(tunnel_top, midship) < 0.02 * s.ship.draft()) {
            measure_tunnel(s, twin->x(), tunnel_top(midship));
        }
        s.lack({"tunnel_start", "tunnel_slope"}, "The tunnel runs on past midship.");
    } else if (!two_hulls) {
        measure_single_skeg(s);
    }
    const bool single = s.result["skeg_height"].value.has_value();
    const char* none = two_hulls ? "The ship has two hulls." : "The hull has no skeg.";
    s.lack({"skeg_height", "skeg_length", "skeg_area", "skeg_centroid", "skeg_radius"}, none);
    s.lack(
        {"shaft_spacing", "tunnel_start", "tunnel_slope", "skeg_vertical_angle", "skeg_plan_angle"},
        single ? "The hull has a single skeg." : none);
}

}  // namespace hullvar::analysis
