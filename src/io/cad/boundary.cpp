// The faces of a hull's solid. Which of them meet is read from the grid of patches, and not from
// how near they lie, so a sliver or a thin fin cannot be joined wrongly.
#include "io/cad/boundary.hpp"

#include <map>
#include <numeric>
#include <utility>

#include "io/cad/patch_grid.hpp"
#include "io/cad/rims.hpp"

namespace hullvar::io {
namespace {

// Vertices and seams have even numbers, but for the starboard images of those off the centreplane.

RimPiece reversed_piece(RimPiece piece) {
    std::reverse(piece.curve.p.begin(), piece.curve.p.end());
    std::swap(piece.from, piece.to);
    std::swap(piece.start, piece.end);
    return piece;
}

Vec3 to_starboard(Vec3 point) {
    return {point.x, 0 - point.y, point.z};
}

/// For a face whose u runs the other way, back from `u_end`.
Rim starboard_rim(const Rim& port, double u_end) {
    Rim rim;
    for (auto each = port.rbegin(); each != port.rend(); ++each) {
        RimPiece& piece = rim.emplace_back(reversed_piece(*each));
        piece.from += piece.curve.p[0].y == 0 ? 0 : 1;
        piece.to += piece.curve.p[3].y == 0 ? 0 : 1;
        piece.seam += on_centreplane(piece.curve) ? 0 : 1;
        piece.start.x = u_end - piece.start.x;
        piece.end.x = u_end - piece.end.x;
        std::transform(piece.curve.p.begin(), piece.curve.p.end(), piece.curve.p.begin(),
                       to_starboard);
    }
    return rim;
}

cad::Face starboard_face(cad::Face face) {
    std::reverse(face.poles.begin(), face.poles.end());
    for (std::vector<Vec3>& line : face.poles) {
        std::transform(line.begin(), line.end(), line.begin(), to_starboard);
    }
    std::reverse(face.u_knots.begin(), face.u_knots.end());
    for (double& knot : face.u_knots) {
        knot = 1 - knot;
    }
    return face;
}

/// From 0 to 1, in proportion to the lengths; none so near the next that a reader would join them.
std::vector<double> knots_for(const std::vector<double>& lengths) {
    const double total = std::accumulate(lengths.begin(), lengths.end(), 0.0);
    std::vector<double> knots{0};
    for (const double length : lengths) {
        knots.push_back(knots.back() + std::max(length, 1e-6 * total));
    }
    const double last = knots.back();
    for (double& knot : knots) {
        knot /= last;
    }
    return knots;
}

class SolidMaker {
public:
    explicit SolidMaker(const Surface& surface) : grid_(surface) {}

    cad::Model run(double knuckle) && {
        for (const Strake& strake : strakes_of(grid_, knuckle)) {
            const cad::Face face = face_of(strake);
            const Rim rim = rim_of(strake, face);
            add(face, rim);
            add(starboard_face(face), starboard_rim(rim, 1));
        }
        close_end(false);
        close_end(true);
        model_.tolerance = grid_.least() / 100;
        join_rims(model_, rims_);
        return std::move(model_);
    }

private:
    enum class Kind { vertex, along, around, transom_vertex, transom_line };

    void add(cad::Face face, Rim rim) {
        model_.faces.push_back(std::move(face));
        rims_.push_back(std::move(rim));
    }

    /// `owner` parts the two seams where the hull narrows to the centreplane and widens again.
    std::size_t number(Kind kind, std::size_t i, std::size_t k, std::size_t owner = 0) {
        return numbers_.try_emplace({kind, i, k, owner}, 2 * numbers_.size()).first->second;
    }

    /// The lowest knot that is the same as this one. One hull of a catamaran ends where it began.
    template <class IsEmpty>
    std::size_t same_knot(std::size_t knot, bool is_ring, IsEmpty is_empty) const {
        std::size_t top = knot;
        while (is_ring && top < grid_.rows() && is_empty(top)) {
            ++top;
        }
        knot = is_ring && top == grid_.rows() ? 0 : knot;
        while (knot > 0 && is_empty(knot - 1)) {
            --knot;
        }
        return knot;
    }

    bool is_ring(std::size_t station) const {
        const Vec3 first = grid_.pole(3 * station, 0);
        return first.y > 0 && first == grid_.pole(3 * station, 3 * grid_.rows());
    }

    std::size_t vertex(std::size_t station, std::size_t knot) {
        const auto is_empty = [&](std::size_t row) { return grid_.is_point(station, row); };
        return number(Kind::vertex, station, same_knot(knot, is_ring(station), is_empty));
    }

    /// Forward along a knot of the patch in `row`.
    RimPiece along(std::size_t bay, std::size_t knot, std::size_t row) {
        const Curve cubic = grid_.track(bay, 3 * knot);
        const auto is_empty = [&](std::size_t each) { return grid_.is_collapsed(bay, each); };
        const std::size_t same = same_knot(knot, is_ring(bay) && is_ring(bay + 1), is_empty);
        return {cubic, vertex(bay, knot), vertex(bay + 1, knot),
                number(Kind::along, bay, same, on_centreplane(cubic) ? row : 0)};
    }

    /// Upward at a station of the patch in `bay`.
    RimPiece around(std::size_t station, std::size_t row, std::size_t bay) {
        const Curve cubic = grid_.span(3 * station, row);
        return {cubic, vertex(station, row), vertex(station, row + 1),
                number(Kind::around, station, row, on_centreplane(cubic) ? bay : 0)};
    }

    /// u runs round the section and v forward.
    cad::Face face_of(const Strake& strake) const {
        cad::Face face;
        std::vector<double> widths;
        for (const std::size_t row : strake.rows) {
            for (std::size_t k = row == strake.rows[0] ? 0 : 1; k < 4; ++k) {
                std::vector<Vec3>& line = face.poles.emplace_back();
                for (std::size_t i = 3 * strake.first_bay; i <= 3 * strake.end_bay; ++i) {
                    line.push_back(grid_.pole(i, 3 * row + k));
                }
            }
            double& width = widths.emplace_back(grid_.v[row + 1].at - grid_.v[row].at);
            if (!grid_.is_lofted) {
                width = grid_.least();
                for (std::size_t bay = strake.first_bay; bay < strake.end_bay; ++bay) {
                    width +=
                        grid_.length(bay) * (grid_.girth(bay, row) + grid_.girth(bay + 1, row));
                }
            }
        }
        std::vector<double> lengths;
        for (std::size_t bay = strake.first_bay; bay < strake.end_bay; ++bay) {
            lengths.push_back(grid_.u[bay + 1].at - grid_.u[bay].at);
        }
        face.u_knots = knots_for(widths);
        face.v_knots = knots_for(lengths);
        return face;
    }

    Rim rim_of(const Strake& strake, const cad::Face& face) {
        Rim rim;
        const auto put = [&](RimPiece piece, int side, Vec2 start, Vec2 end) {
            piece.side = side;
            piece.start = start;
            piece.end = end;
            if (piece.is_point() && !rim.empty() && rim.back().side == side) {
                rim.back().end = end;
            } else {
                rim.push_back(piece);
            }
        };
        const std::vector<double>& u = face.u_knots;
        const std::vector<double>& v = face.v_knots;
        const std::vector<std::size_t>& rows = strake.rows;
        const std::size_t aft = strake.first_bay;
        const std::size_t fore = strake.end_bay;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            put(around(aft, rows[i], aft), 0, {u[i], 0}, {u[i + 1], 0});
        }
        for (std::size_t i = 0; i < fore - aft; ++i) {
            put(along(aft + i, rows.back() + 1, rows.back()), 1, {1, v[i]}, {1, v[i + 1]});
        }
        for (std::size_t i = rows.size(); i-- > 0;) {
            put(reversed_piece(around(fore, rows[i], fore - 1)), 2, {u[i + 1], 1}, {u[i], 1});
        }
        for (std::size_t i = fore - aft; i-- > 0;) {
            put(reversed_piece(along(aft + i, rows[0], rows[0])), 3, {0, v[i + 1]}, {0, v[i]});
        }
        return rim;
    }

    /// A face, or two, for each part of the first or the last section that has area.
    void close_end(bool fore) {
        const std::size_t station = fore ? grid_.bays() : 0;
        Rim part;
        for (std::size_t row = 0; row < grid_.rows(); ++row) {
            const RimPiece piece = around(station, row, 0);
            if (!piece.is_point() && !on_centreplane(piece.curve)) {
                part.push_back(piece);
            }
            if (!part.empty() && (piece.curve.p[3].y == 0 || row + 1 == grid_.rows())) {
                const auto is_upright = [x = part[0].curve.p[0].x, this](const RimPiece& each) {
                    return std::ranges::all_of(each.curve.p, [&](Vec3 p) {
                        return std::abs(p.x - x) < grid_.least() / 200;
                    });
                };
                if (part[0].curve.p[0].y > 0 || std::ranges::all_of(part, is_upright)) {
                    add_flat(std::exchange(part, {}), fore);
                } else {
                    add_ruled(std::exchange(part, {}), fore);
                }
            }
        }
    }

    void add_flat(Rim rim, bool fore) {
        if (!fore) {
            std::reverse(rim.begin(), rim.end());
            std::transform(rim.begin(), rim.end(), rim.begin(), reversed_piece);
        }
        const Vec3 start = rim[0].curve.p[0];
        const cad::Face face{.plane = Plane::through(start, {fore ? 1.0 : -1.0, 0, 0})};
        Rim image = starboard_rim(rim, 0);
        if (start.y == 0) {
            rim.insert(rim.end(), image.begin(), image.end());
        } else {
            add(face, std::move(image));
        }
        add(face, std::move(rim));
    }

    /// A raked or curved transom, ruled from its edge to the centreplane. u runs up the edge, and v
    /// forward round the hull as on the shell: outward at the stern, and inward at the bow.
    void add_ruled(Rim edge, bool fore) {
        const auto is_across = [this](const RimPiece& piece) {
            const Vec3 chord = piece.curve.p[3] - piece.curve.p[0];
            return std::hypot(chord.x, chord.z) < grid_.least() / 200;
        };
        const auto point_piece = [](Vec3 point, std::size_t vertex) {
            return RimPiece{Curve::line(point, point), vertex, vertex};
        };
        // The bottom runs outward and the top inward. Either may be a point.
        RimPiece bottom = point_piece(edge.front().curve.p[0], edge.front().from);
        RimPiece top = point_piece(edge.back().curve.p[3], edge.back().to);
        if (is_across(edge.front())) {
            bottom = edge.front();
            edge.erase(edge.begin());
        }
        if (is_across(edge.back())) {
            top = edge.back();
            edge.pop_back();
        }
        cad::Face face;
        Rim centre;
        std::vector<double> lengths;
        for (const RimPiece& piece : edge) {
            RimPiece& inner = centre.emplace_back(piece);
            std::ranges::for_each(inner.curve.p, [](Vec3& point) { point.y = 0; });
            inner.from = centre.size() == 1 ? bottom.from : centre.rbegin()[1].to;
            inner.to = &piece == &edge.back() ? top.to : number(Kind::transom_vertex, piece.to, 0);
            inner.seam = number(Kind::transom_line, piece.seam, 0);
            for (std::size_t k = centre.size() == 1 ? 0 : 1; k < 4; ++k) {
                const Curve across = fore ? Curve::line(piece.curve.p[k], inner.curve.p[k])
                                          : Curve::line(inner.curve.p[k], piece.curve.p[k]);
                face.poles.emplace_back(across.p.begin(), across.p.end());
            }
            lengths.push_back(norm(piece.curve.p[3] - piece.curve.p[0]));
        }
        face.u_knots = knots_for(lengths);
        face.v_knots = {0, 1};
        Rim rim;
        const auto put = [&](const RimPiece& piece, int side, Vec2 start, Vec2 end) {
            rim.push_back({piece.curve, piece.from, piece.to, piece.seam, side, start, end});
        };
        const std::vector<double>& u = face.u_knots;
        for (std::size_t i = 0; i < edge.size(); ++i) {
            put((fore ? edge : centre)[i], 0, {u[i], 0}, {u[i + 1], 0});
        }
        put(fore ? top : reversed_piece(top), 1, {1, 0}, {1, 1});
        for (std::size_t i = edge.size(); i-- > 0;) {
            put(reversed_piece((fore ? centre : edge)[i]), 2, {u[i + 1], 1}, {u[i], 1});
        }
        put(fore ? bottom : reversed_piece(bottom), 3, {0, 1}, {0, 0});
        add(face, rim);
        add(starboard_face(face), starboard_rim(rim, 1));
    }

    PatchGrid grid_;
    std::map<std::tuple<Kind, std::size_t, std::size_t, std::size_t>, std::size_t> numbers_;
    cad::Model model_;
    std::vector<Rim> rims_;
};

}  // namespace

cad::Model solid_model(const Surface& surface, double knuckle) {
    return SolidMaker(surface).run(knuckle);
}

}  // namespace hullvar::io
