#pragma once

#include <vector>

#include "hull/faces/face_grid.hpp"

namespace hullvar {

/// The cubic splines on one list of knots. A *piece* runs from one break to the next.
class SplineSpace {
public:
    using Points = std::vector<Vec3>;

    explicit SplineSpace(const std::vector<Knot>& knots);

    /// Where a spline is given its values: one for each B-spline pole.
    const std::vector<double>& sites() const { return sites_; }

    /// The B-spline poles of the spline that has these values at the sites.
    Points poles(const Points& values) const;

    /// The Bézier points of the spline that has these B-spline poles.
    Points bezier_points(const Points& poles) const;

    /// The four poles that act at a parameter, and how much.
    struct Weights {
        std::size_t first = 0;
        std::array<double, 4> of{};
    };
    Weights weights(double at) const;

    /// How far along a span its error is judged: away from every site.
    double check_fraction(std::size_t span) const {
        return knots_[span].breaks == knots_[span + 1].breaks ? 0.5
               : knots_[span].breaks                          ? 0.7
                                                              : 0.3;
    }

private:
    struct Piece {
        std::size_t knot;  ///< Its first.
        std::size_t spans;
        std::size_t site;
    };

    /// Zero for a span that is outside the piece.
    double step(const Piece& piece, std::size_t span) const {
        return span < piece.spans ? knots_[piece.knot + span + 1].at - knots_[piece.knot + span].at
                                  : 0;
    }
    Points slopes(const Piece& piece, const Points& values, Vec3 early, Vec3 late) const;

    /// One span in Bézier form, from the four poles that act on it.
    template <class T>
    Cubic<T> bezier_span(const Piece& piece, std::size_t span, const T* poles) const;

    std::vector<Knot> knots_;
    std::vector<double> sites_;
    std::vector<Piece> pieces_;
};

}  // namespace hullvar
