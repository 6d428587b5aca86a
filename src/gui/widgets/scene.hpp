#pragma once

#include <QColor>
#include <QString>
#include <utility>
#include <vector>

#include "hullvar/geometry/mesh.hpp"

namespace hullvar::gui {

/// What a SceneView shows, in ship axes.
struct Scene {
    struct Body {
        Mesh mesh;
        QColor colour;              ///< One that is not opaque shows what lies behind it.
        std::vector<QRgb> colours;  ///< In place of that: one for each vertex.
        bool faceted = false;       ///< Otherwise only sharp edges show.
        bool zebra = false;
        /// In place of any colour: for each vertex, a value that is interpolated and then looked up
        /// in the scene's legend.
        std::vector<double> values;
        std::vector<Vec3> normals;  ///< From `corner_normals`; if empty, the view works them out.
        /// Up to this height the body has `bottom_colour`.
        double bottom_top = -1e9;
        QColor bottom_colour;
        bool backdrop = false;  ///< It hides and tints nothing. Such bodies go first.
    };

    struct Lines {
        QColor colour;
        std::vector<Polyline> lines;
    };

    /// A key to the colours: even steps from the lowest value to the highest.
    struct Legend {
        QString title;
        QString low;
        QString high;
        std::vector<QColor> colours;
        /// Further words under it, each a share of the way along.
        std::vector<std::pair<double, QString>> marks;
        /// For `Body::values`: a value lies asinh(value) / `reach` from the middle, where the ends
        /// lie at ±1. This takes seven colours.
        double reach = 1;

        /// The colour a share of the way along it.
        QRgb at(double share) const;
    };

    std::vector<Body> bodies;  ///< Those that are not opaque go last.
    std::vector<Lines> lines;
    Legend legend;
    Box bounds;  ///< What the view fits.
    QString remark;
};

/// A normal for each corner of each triangle: the mean over the triangles round the vertex, but
/// for those across a knuckle.
std::vector<Vec3> corner_normals(const Mesh& mesh, bool faceted);

}  // namespace hullvar::gui
