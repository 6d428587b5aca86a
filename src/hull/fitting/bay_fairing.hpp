#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/fair_side.hpp"
#include "hull/fitting/skin_station.hpp"

namespace hullvar::fitting {

/// Moves the longest curved stretch of a skin's side, between two stations, onto the fair side.
class BayFairing {
public:
    /// For the bay that starts at `stations[aft]`. None if its side has no curved stretch.
    static std::optional<BayFairing> of(const std::vector<SkinStation>& stations, std::size_t aft,
                                        const Box& hull);

    /// Whether an edge of the stretch moves across the side, and so crowds the rows together.
    bool has_sliding_edge() const { return slides_; }

    /// How far the skin's section at `x` is from the fair side, at most.
    double ripple(const std::vector<Yz>& column, double x) const;

    /// How far each control point of that section must move.
    std::vector<Yz> moves(const std::vector<Yz>& column, double x) const;

private:
    /// How the lower or the upper edge of the stretch gets onto the fair side.
    enum class Edge {
        held,    ///< It does not: the side bends to meet it. So it is with the deck edge.
        across,  ///< The edge of a rising flat bottom that widens fast. The flat keeps its height.
        upward,  ///< The edge of one that does not, which takes the flat with it.
        diagonal,  ///< A knuckle.
    };

    BayFairing(FairSide side, const SkinStation& aft, const SkinStation& fore, Rows rows,
               double beam);

    /// The diagonal on which the lower edge, now at `edge`, meets the fair side.
    double lowest_diagonal(Yz edge, double x, double highest) const;
    void move_stretch(const std::vector<Yz>& points, double x, std::vector<Yz>& moves) const;

    FairSide side_;
    Rows rows_;
    Rows moving_;  ///< The stretch, and the rows beside it that follow its edges.
    double beam_;
    Edge lower_ = Edge::held;
    Edge upper_ = Edge::held;
    bool slides_ = false;
};

}  // namespace hullvar::fitting
