#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullvar/drawing/drawing.hpp"
#include "hullvar/hull/ship.hpp"

namespace hullvar {

/// Triangles for display, with the normal and the curvatures of the hull at each vertex. Along a
/// crease each side has vertices of its own.
struct CurvedMesh {
    Mesh mesh;
    std::vector<Vec3> normals;     ///< Outward, of unit length.
    std::vector<double> mean;      ///< 1/m; positive where the hull bulges, negative in a hollow.
    std::vector<double> gaussian;  ///< 1/m²; positive on a dome or in a bowl, negative on a saddle.
};

/// Both sides of the hull. A spline surface gives exact values, on at most about `triangles`
/// triangles. Any other shape keeps its own triangles, and its values are estimated from them.
CurvedMesh curved_mesh(const Shape& shape, std::size_t triangles);

/// Estimated from the triangles. An edge is a crease if it turns by more than 26°, or by more than
/// 4° and three times as much as the edges beside it.
CurvedMesh curved_mesh(const Mesh& mesh);

enum class Shading { zebra, mean_curvature, gaussian_curvature };

/// The colours of a curvature. A hull's curvatures span several powers of ten, so the scale is
/// logarithmic, but for a short even part through zero.
struct CurvatureScale {
    /// 0xRRGGBB, at even steps from the lowest value to the highest.
    static constexpr std::array<std::uint32_t, 7> colours{0x2b2a8c, 0x2f7fd1, 0x8fd6e0, 0xf2f2f2,
                                                          0xf7dc6a, 0xee7f33, 0xa8142c};

    std::string title;          ///< With the unit.
    double even = 0;            ///< Up to about this size the scale is even.
    double limit = 0;           ///< The scale runs from −`limit` to `limit`.
    std::vector<double> marks;  ///< The values that a legend shows.

    /// From 0 to 1: a half, plus asinh(value / even) over twice asinh(limit / even).
    double share(double value) const;
};

/// It depends only on the beam's power of ten, so that a parent and its designs share a scale.
CurvatureScale curvature_scale(Shading shading, double beam);

/// Where a hull is seen from. Degrees: round from the bow toward port, and up from the waterplane.
struct Viewpoint {
    std::string_view key;  ///< As in `--view`.
    double bearing = 0;
    double elevation = 0;
    Interval part{0, 1};  ///< What a picture frames, as shares of the hull's length from aft.
};

std::span<const Viewpoint> viewpoints();

struct Picture {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;   ///< 0xRRGGBB, row by row from the top.
    std::vector<Drawing::Label> labels;  ///< Text to set over it, in pixels from the bottom left.
};

/// The hull in stripes or colours, with a title and a legend. It needs no display. Throws
/// InputError unless `width` is from 400 to 4000 pixels.
Picture shaded_picture(const Ship& ship, Shading shading, const Viewpoint& from, int width = 1600);

}  // namespace hullvar
