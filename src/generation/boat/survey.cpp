#include "generation/boat/survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "generation/boat/sections.hpp"
#include "hull/faces/face_grid.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/hull/lines.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar {
namespace {

/// A section as points, each with the angle through which it turns there: positive at a chine,
/// negative in a hollow, and zero where it is smooth.
struct Girth {
    std::vector<Yz> points;
    std::vector<double> turns;
};

double turn_between(Yz before, Yz after, double least) {
    const double angle = std::atan2(cross(before, after), dot(before, after));
    return std::abs(angle) > least ? angle : 0;
}

Girth girth_of(const Section& section, double tiny) {
    constexpr int steps = 3;
    Girth girth;
    Yz heading;
    for (std::size_t k = 0; k < section.deck; ++k) {
        const Cubic<Yz>& span = section.spans[k];
        if (girth.points.empty()) {
            girth = {{span.p[0]}, {0}};
        }
        if (norm(span.p[3] - span.p[0]) > tiny) {
            girth.turns.back() = turn_between(heading, span.derivative(1e-6), 0.01);
            heading = span.derivative(1 - 1e-6);
            for (int step = 1; step <= steps; ++step) {
                girth.points.push_back(span.at(static_cast<double>(step) / steps));
                girth.turns.push_back(0);
            }
        }
    }
    return girth;
}

/// A mesh turns a little at every edge, so only a sharp turn counts.
Girth girth_of(const std::vector<Polyline>& cut, double tiny) {
    Girth girth;
    for (const Polyline& line : cut) {
        for (const Vec3 point : line) {
            if (girth.points.empty() || norm(in_section(point) - girth.points.back()) > tiny) {
                girth.points.push_back(in_section(point));
            }
        }
    }
    const std::vector<Yz>& p = girth.points;
    girth.turns.resize(p.size());
    for (std::size_t k = 1; k + 1 < p.size(); ++k) {
        girth.turns[k] = turn_between(p[k] - p[k - 1], p[k + 1] - p[k], 0.15);
    }
    return girth;
}

/// The piece y = y₀ + Δy sᵖ covers 1/(p + 1) of its rectangle.
double exponent_between(const std::vector<Yz>& points, std::size_t from, std::size_t to) {
    const Yz size = points[to] - points[from];
    double area = 0;
    for (std::size_t k = from; k < to; ++k) {
        area += ((points[k].y + points[k + 1].y) / 2 - points[from].y) *
                (points[k + 1].z - points[k].z);
    }
    const bool has_shape = std::abs(size.y * size.z) > 1e-3 * dot(size, size);
    return has_shape ? std::clamp(size.y * size.z / area - 1, 0.1, 10.0) : 1;
}

/// A keel's sole is level and no wider than `widest_sole`. With `has_keel` false, a hollow near the
/// stem is the chine under a flared topside, and no rabbet.
SurveyedStation surveyed(double x, const Girth& girth, double half_beam, double widest_sole,
                         bool has_keel) {
    const std::vector<Yz>& points = girth.points;
    const std::size_t top = points.size() - 1;
    std::size_t keel = 0;
    std::size_t rabbet = 0;
    for (std::size_t k = 1; has_keel && k <= top && points[k].y < 0.21 * half_beam; ++k) {
        const bool level = points[k].z - points[0].z < 1e-4 * half_beam;
        if (level && points[k].y <= widest_sole && (girth.turns[k] > 0 || k == top)) {
            keel = rabbet = k;
        } else if (girth.turns[k] < 0 && points[k].y < points[keel].y + 0.08 * half_beam) {
            rabbet = k;
            break;
        }
    }
    const auto sharpness = [&](std::size_t k) {
        return has_keel ? girth.turns[k] : std::abs(girth.turns[k]);
    };
    std::size_t chine = rabbet;
    for (std::size_t k = rabbet + 1; k < top; ++k) {
        if (sharpness(k) > (chine == rabbet ? 0 : sharpness(chine))) {
            chine = k;
        }
    }
    if (chine == rabbet && rabbet == keel && keel > 0) {
        // Forward of the chine, a hollow topside leaves the stem's upright side with no knuckle.
        for (std::size_t k = keel + 1; k < top; ++k) {
            if (std::abs(points[k].y - points[keel].y) < 1e-4 * half_beam) {
                chine = rabbet = k;
            }
        }
    }
    return {{x, points[keel], points[rabbet],
             chine > rabbet ? std::optional(points[chine]) : std::nullopt, points[top],
             exponent_between(points, rabbet, chine), exponent_between(points, chine, top)},
            exponent_between(points, keel, rabbet),
            points};
}

}  // namespace

std::vector<SurveyedStation> survey(const Ship& ship, const std::vector<double>& stations) {
    const auto* surface = dynamic_cast<const Surface*>(ship.shape.get());
    const double tiny = 1e-6 * ship.lpp();
    const Interval length = ship.shape->bounds().x;
    const auto girth_at = [&](double x) {
        const Plane inside = Plane::at_x(std::clamp(x, length.low + tiny, length.high - tiny));
        return surface != nullptr ? girth_of(surface->section(x), tiny)
                                  : girth_of(ship.shape->cut(inside), tiny);
    };
    // A flat bottom narrows toward the bow, where it could be taken for a keel.
    const double half_beam = ship.beam() / 2;
    const Girth middle = girth_at(length.middle());
    const BuilderRow amidships =
        middle.points.empty() ? BuilderRow() : surveyed(0, middle, half_beam, half_beam, true).row;
    const bool has_keel = amidships.rabbet.value_or(Yz()).y > 0;

    std::vector<SurveyedStation> found;
    std::size_t chines = 0;
    for (const double x : stations) {
        if (const Girth girth = girth_at(x); !girth.points.empty()) {
            // A boat with no keel amidships may still have a skeg.
            found.push_back(surveyed(x, girth, half_beam, 2 * amidships.keel.y,
                                     has_keel || x < length.middle()));
            chines += found.back().row.chine ? 1 : 0;
        }
    }
    // Only a hull with no chine is lofted.
    if (2 * chines <= found.size() || (surface != nullptr && surface->faces().is_lofted)) {
        throw InputError(
            "This hull has no chine over most of its length. In a point list, mark the chine's "
            "points as knuckles; or give a boatbuilder's table of keel, chine and sheer.");
    }
    return found;
}

std::vector<double> survey_stations(const Ship& ship) {
    const Interval length = ship.shape->bounds().x;
    std::vector<double> stations{length.low, length.high};
    const auto add = [&](double x) {
        const auto near = [&](double other) { return std::abs(x - other) < 0.004 * ship.lpp(); };
        if (length.contains(x) && std::none_of(stations.begin(), stations.end(), near)) {
            stations.push_back(x);
        }
    };
    for (const GridLine& station : standard_stations(ship)) {
        add(station.position);
    }
    for (int k = 76; k < 100; ++k) {
        add(ship.lpp() * k / 80);
    }
    std::sort(stations.begin(), stations.end());
    return stations;
}

Offsets builder_offsets(const std::vector<BuilderRow>& table) {
    if (table.size() < 2) {
        throw InputError("A boatbuilder's table needs two or more stations.");
    }
    std::vector<double> stations;
    std::vector<std::vector<BoatPiece>> sections;
    for (const BuilderRow& row : table) {
        const auto require = [&](bool sound, std::string_view fault) {
            if (!sound) {
                throw InputError(
                    fmt::format("{} at the station at x = {}.", fault, short_text(row.x)));
            }
        };
        const Yz rabbet = row.rabbet.value_or(row.keel);
        const Yz chine = row.chine.value_or(rabbet);
        require(stations.empty() || row.x > stations.back(),
                "The table repeats itself or turns back");
        require(std::min({row.keel.y, rabbet.y, chine.y, row.sheer.y}) >= 0,
                "A half-breadth is negative");
        require(chine.z >= row.keel.z, "The chine is below the keel");
        require(rabbet.z >= row.keel.z && chine.z >= rabbet.z,
                "The rabbet is not between keel and chine");
        require(row.sheer.z >= chine.z, "The chine is above the sheer");
        require(row.bottom_p > 0 && row.topside_p > 0, "The exponent p is not more than 0");
        stations.push_back(row.x);
        sections.push_back(
            {{row.keel, rabbet}, {rabbet, chine, row.bottom_p}, {chine, row.sheer, row.topside_p}});
    }
    return offsets_of(stations, sections);
}

std::vector<BuilderRow> builder_table(const Ship& ship) {
    std::vector<BuilderRow> table;
    for (const SurveyedStation& station : survey(ship, survey_stations(ship))) {
        table.push_back(station.row);
    }
    return table;
}

}  // namespace hullvar
