#pragma once

#include <string>
#include <vector>

#include "hullvar/geometry/vec.hpp"

namespace hullvar {

/// What a line or a label is. Each output gives a role its own colour, weight and layer.
/// `estimated` is a part of the outline that the offsets did not give.
enum class Role { grid, axis, waterline, parent, design, outline, text, estimated };

/// A picture as plain lines and labels, in metres at full size, with y up.
struct Drawing {
    struct Line {
        Role role = Role::design;
        std::vector<Vec2> points;
        std::string name;   ///< For a read-out: "Station 9.5".
        std::string layer;  ///< Its family in a CAD file, "STATIONS"; if empty, its role.
    };

    enum class Align { start, middle, end };

    struct Label {
        Role role = Role::text;
        std::string text;  ///< UTF-8.
        Vec2 at;
        double height = 0;                 ///< Font size, in the drawing's units.
        Align horizontal = Align::middle;  ///< `start` puts the text's left end at `at`.
        Align vertical = Align::middle;    ///< `start` puts its foot at `at`.
    };

    std::string title;
    std::vector<Line> lines;  ///< In the order of painting.
    std::vector<Label> labels;
    Interval x;  ///< The extent, labels included.
    Interval y;
    /// Zero for a bare view. A sheet is printed at 1 : `scale`, and its extent is the paper's edge.
    double scale = 0;
};

}  // namespace hullvar
