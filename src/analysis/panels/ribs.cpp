#include "analysis/panels/ribs.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "hull/faces/face_grid.hpp"
#include "hullvar/hull/surface.hpp"

namespace hullvar::analysis {
namespace {

/// Radians by which a section turns at one point. The lesser turn counts only on a crease of the
/// hull, because the chords of a tight bend turn as much.
constexpr double crease_turn = 0.14;
constexpr double knuckle_turn = 0.6;

double turn_at(const Girth& line, std::size_t i) {
    const Yz in = line[i] - line[i - 1];
    const Yz out = line[i + 1] - line[i];
    return std::abs(std::atan2(cross(in, out), dot(in, out)));
}

bool same_boundary(Yz a, Yz b) {
    return (a.y == 0) == (b.y == 0) && (a.z == 0) == (b.z == 0);
}

/// Makes one node of nodes that all but coincide, or all but meet their mirror images.
void weld(std::pair<Ribs, Ribs>& sides, double nearest) {
    Girth kept;
    for (Ribs* side : {&sides.first, &sides.second}) {
        for (Rib& rib : *side) {
            for (Yz& node : rib.nodes) {
                node.y = node.y < nearest / 10 ? 0 : node.y;
                const auto twin = std::ranges::find_if(kept, [&](Yz other) {
                    return norm(other - node) < nearest && same_boundary(other, node);
                });
                node = twin != kept.end() ? *twin : kept.emplace_back(node);
            }
            rib.nodes.erase(std::unique(rib.nodes.begin(), rib.nodes.end()), rib.nodes.end());
        }
    }
}

}  // namespace

bool RibMaker::Part::add_corner(double distance, double clearance) {
    if (std::ranges::any_of(corners,
                            [&](double c) { return std::abs(c - distance) < clearance; })) {
        return false;
    }
    corners.insert(std::ranges::upper_bound(corners, distance), distance);
    return true;
}

RibMaker::RibMaker(const Afloat& hull, double longest_girth, int around,
                   std::optional<double> widest)
    : hull_(hull),
      creases_(hull.ship.shape->outline().edges),
      around_(around),
      widest_(widest),
      width_(longest_girth / around),
      near_(std::clamp(0.05 * width_, 3e-4 * hull.beam, 3e-3 * hull.beam)) {}

std::vector<RibMaker::Part> RibMaker::parts_at(double x, bool at_break) const {
    std::vector<Part> parts;
    for (Girth& line : wet_parts(hull_, x)) {
        const Rib rib{{}, {}, line.front().z == 0, line.back().z == 0};
        if (at_break) {
            // What is about to vanish is laid on the centreline or the surface, or made a point.
            for (Yz& point : line) {
                point = {point.y < near_ / 2 ? 0 : point.y, point.z > -near_ / 2 ? 0 : point.z};
            }
            if (const Tape tape(line); tape.length() < 3 * near_) {
                const Yz middle = tape.at(tape.length() / 2);
                line = {{line[0].y == 0 ? 0 : middle.y, rib.ends_at_surface ? 0 : middle.z}};
            }
        }
        Part& part = parts.emplace_back(Part{Tape(line), {0}, rib});
        if (part.tape.length() > 0) {
            part.corners.push_back(part.tape.length());
            find_knuckles(part, x);
        }
    }
    return parts;
}

void RibMaker::find_knuckles(Part& part, double x) const {
    Girth crossings;
    for (const Polyline& line : creases_) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            if ((line[i - 1].x < x) != (line[i].x < x)) {
                const Vec3 at =
                    mix(line[i - 1], line[i], (x - line[i - 1].x) / (line[i].x - line[i - 1].x));
                crossings.push_back({at.y, at.z - hull_.level(x)});
            }
        }
    }
    // A lofted hull has no knuckles but its creases, however tight its heel or its stem.
    const auto* surface = dynamic_cast<const Surface*>(hull_.ship.shape.get());
    const bool is_lofted = surface != nullptr && surface->faces().is_lofted;
    const Girth& points = part.tape.points();
    std::vector<std::pair<double, std::size_t>> turns;
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        turns.emplace_back(turn_at(points, i), i);
    }
    std::ranges::sort(turns, std::greater{});
    for (const auto& [turn, i] : turns) {
        const Yz point = points[i];
        const bool on_crease = turn > crease_turn && std::ranges::any_of(crossings, [&](Yz at) {
                                   return norm(at - point) < 2e-3 * hull_.beam;
                               });
        if ((on_crease || (turn > knuckle_turn && !is_lofted)) &&
            part.add_corner(part.tape.distance(i), turn > knuckle_turn ? near_ : 0.25 * width_)) {
            part.rib.knuckles.push_back(point);
        }
    }
}

/// Gives the aft side a corner wherever the two sides meet or part.
void RibMaker::add_meetings(std::vector<Part>& aft, const std::vector<Part>& fore) const {
    const auto partings = [&](const Part& part, const std::vector<Part>& others) {
        const auto shared = [&](double distance) {
            return std::ranges::any_of(others, [&](const Part& other) {
                return other.tape.nearest(part.tape.at(distance)).away < near_;
            });
        };
        Girth points;
        const int steps = std::ceil(8 * part.tape.length() / width_);
        for (int i = 0; i < steps; ++i) {
            const double from = part.tape.length() * i / steps;
            const double to = part.tape.length() * (i + 1) / steps;
            if (shared(from) != shared(to)) {
                points.push_back(part.tape.at(shared(from) ? from : to));
            }
        }
        return points;
    };
    const auto add = [&](Yz point, double clearance) {
        for (Part& part : aft) {
            if (const Tape::Foot foot = part.tape.nearest(point); foot.away < near_) {
                part.add_corner(foot.distance, clearance);
            }
        }
    };
    for (const Part& part : fore) {
        for (const double corner : part.corners) {
            add(part.tape.at(corner), 2 * near_);
        }
    }
    for (const Part& part : fore) {
        std::ranges::for_each(partings(part, aft), [&](Yz point) { add(point, 0.4 * width_); });
    }
    for (const Part& part : aft) {
        std::ranges::for_each(partings(part, fore), [&](Yz point) { add(point, 0.4 * width_); });
    }
}

/// A short girth gets fewer panels, which keeps slivers away from the ends.
int RibMaker::count_for(const std::vector<Part>& parts) const {
    double girth = 0;
    for (const Part& part : parts) {
        girth += part.tape.length();
    }
    return std::clamp(static_cast<int>(std::ceil(2.5 * girth / width_)), 1, around_);
}

Ribs RibMaker::divided(const std::vector<Part>& parts) {
    std::vector<double> lengths;
    for (const Part& part : parts) {
        for (std::size_t i = 1; i < part.corners.size(); ++i) {
            lengths.push_back(part.corners[i] - part.corners[i - 1]);
        }
    }
    const std::vector<int> ideal = apportion(lengths, count_for(parts));
    bool fits = counts_.size() == ideal.size();
    for (std::size_t i = 0; fits && i < ideal.size(); ++i) {
        fits = counts_[i] <= 1.5 * ideal[i] && ideal[i] <= 1.3 * counts_[i];
    }
    const auto sum = [](const std::vector<int>& all) {
        return std::reduce(all.begin(), all.end());
    };
    if (!fits || sum(counts_) != sum(ideal)) {
        counts_ = ideal;
    }
    Ribs ribs;
    std::size_t piece = 0;
    for (const Part& part : parts) {
        Rib& rib = ribs.emplace_back(part.rib);
        for (std::size_t i = 1; i < part.corners.size(); ++i, ++piece) {
            const int least = widest_ ? std::ceil(lengths[piece] / *widest_ - 1e-3) : 1;
            // A part that closes on itself needs some panels to have any volume.
            const bool closed = part.corners.size() == 2 && !rib.ends_at_surface;
            const int count = std::max({counts_[piece], least, closed ? 3 : 1});
            for (int k = 0; k < count; ++k) {
                rib.nodes.push_back(part.tape.at(part.corners[i - 1] + lengths[piece] * k / count));
            }
        }
        rib.nodes.push_back(part.tape.points().back());
    }
    return ribs;
}

/// Takes the nodes of `lead` that lie on the part, and fills in between them.
Rib RibMaker::following(const Part& part, const Ribs& lead, double spacing) const {
    const Tape& tape = part.tape;
    std::vector<std::pair<double, Yz>> fixed;
    for (const Rib& rib : lead) {
        for (const Yz node : rib.nodes) {
            if (const Tape::Foot foot = tape.nearest(node); foot.away < near_) {
                fixed.emplace_back(foot.distance, node);
            }
        }
    }
    Rib rib = part.rib;
    for (const double corner : part.corners) {
        const Yz own = tape.at(corner);
        const bool end = corner == 0 || corner == tape.length();
        const auto twin = std::ranges::find_if(fixed, [&](const auto& each) {
            return std::abs(each.first - corner) < 2 * near_ &&
                   (!end || same_boundary(each.second, own));
        });
        // The ends must sort outside whatever was found beyond them.
        const double place = !end ? corner : corner == 0 ? -near_ : corner + near_;
        if (twin == fixed.end()) {
            fixed.emplace_back(place, own);
        } else {
            twin->first = place;
            std::ranges::replace(rib.knuckles, own, twin->second);
        }
    }
    std::ranges::sort(fixed, {}, &std::pair<double, Yz>::first);
    for (std::size_t i = 0; i < fixed.size(); ++i) {
        if (i > 0) {
            const Girth pair{fixed[i - 1].second, fixed[i].second};
            const double length = fixed[i].first - fixed[i - 1].first;
            const bool shared =
                length < 1.6 * norm(pair[1] - pair[0]) + 2 * near_ &&
                std::ranges::any_of(lead, [&](const Rib& other) {
                    return std::search(other.nodes.begin(), other.nodes.end(), pair.begin(),
                                       pair.end()) != other.nodes.end();
                });
            const int count = shared ? 1 : std::ceil(length / spacing - 0.1);
            for (int k = 1; k < count; ++k) {
                rib.nodes.push_back(tape.at(fixed[i - 1].first + length * k / count));
            }
        }
        rib.nodes.push_back(fixed[i].second);
    }
    return rib;
}

Ribs RibMaker::at(double x) {
    return divided(parts_at(x, false));
}

std::pair<Ribs, Ribs> RibMaker::across(Interval place) {
    std::vector<Part> aft = parts_at(place.low, true);
    const std::vector<Part> fore = parts_at(place.high, true);
    add_meetings(aft, fore);
    std::pair<Ribs, Ribs> sides{divided(aft), {}};
    if (aft.empty()) {
        sides.second = divided(fore);
    } else {
        double girth = 0;
        for (const Part& part : fore) {
            girth += part.tape.length();
        }
        for (const Part& part : fore) {
            sides.second.push_back(
                following(part, sides.first, std::max(girth / count_for(fore), near_)));
        }
    }
    weld(sides, near_);
    return sides;
}

}  // namespace hullvar::analysis
