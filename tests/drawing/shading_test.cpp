#include "hullvar/drawing/shading.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <set>

#include "hullvar/core/error.hpp"
#include "support/gauges.hpp"
#include "support/hulls.hpp"
#include "support/meshes.hpp"

namespace hullvar::test {
namespace {

/// Checks the vertices well inside the wetted shell against y = 5 (1 − ξ²)(1 − ζ²).
void expect_wigley_curvature(const CurvedMesh& hull) {
    int checked = 0;
    for (std::size_t i = 0; i < hull.mesh.vertices.size(); ++i) {
        const Vec3 at = hull.mesh.vertices[i];
        const double xi = at.x / 50 - 1;
        const double zeta = at.z / 6.25 - 1;
        if (std::abs(xi) > 0.7 || zeta < -0.75 || zeta > -0.35) {
            continue;
        }
        const double p = -10 * xi / 50 * (1 - zeta * zeta);
        const double q = -10 * zeta / 6.25 * (1 - xi * xi);
        const double r = -10 * (1 - zeta * zeta) / (50 * 50);
        const double s = 20 * xi * zeta / (50 * 6.25);
        const double t = -10 * (1 - xi * xi) / (6.25 * 6.25);
        const double w = 1 + p * p + q * q;
        const double mean =
            (2 * p * q * s - (1 + q * q) * r - (1 + p * p) * t) / (2 * std::pow(w, 1.5));
        const Vec3 normal = normalized(Vec3{-p, at.y > 0 ? 1.0 : -1.0, -q});
        ASSERT_LT(norm(hull.normals[i] - normal), 2e-3) << at.x << ", " << at.z;
        ASSERT_NEAR(hull.mean[i], mean, 0.05 * mean) << at.x << ", " << at.z;
        ASSERT_NEAR(hull.gaussian[i], (r * t - s * s) / (w * w), 3e-5) << at.x << ", " << at.z;
        ++checked;
    }
    EXPECT_GT(checked, 500);
}

TEST(CurvedMesh, OfAWigleySurfaceHasItsClosedForms) {
    const CurvedMesh hull = curved_mesh(*ship_of(wigley_parent()).shape, 50'000);
    expect_wigley_curvature(hull);
    EXPECT_LT(hull.mesh.triangles.size(), 52'000U);
    EXPECT_NEAR(enclosed_volume(hull.mesh), 1000 * (4 * 6.25 / 9 + 2 * 3.75 / 3), 3);
}

TEST(CurvedMesh, OfAWigleyMeshHasThemToo) {
    expect_wigley_curvature(curved_mesh(*ship_of(mesh_parent(wigley_mesh(60, 30))).shape, 0));
}

/// A prism whose side has a knuckle of 10°, from a spline and from that spline's triangles.
TEST(CurvedMesh, KeepsFlatsFlatUpToASlightKnuckle) {
    const double flare = std::tan(10 * std::numbers::pi / 180);
    const std::vector<OffsetPoint> section{
        {0, 0}, {8, 0, PointKind::knuckle}, {8, 5, PointKind::knuckle}, {8 + 5 * flare, 10}};
    const Ship prism = ship_of({{"", 100, 4}, Offsets{{{0, section}, {100, section}}}});
    for (const CurvedMesh& hull :
         {curved_mesh(*prism.shape, 2000), curved_mesh(prism.shape->mesh(0))}) {
        EXPECT_NEAR(enclosed_volume(hull.mesh), 100 * (160 + 25 * flare), 1e-6);
        for (const Triangle& triangle : hull.mesh.triangles) {
            const Vec3 a = hull.mesh.vertices[triangle[0]];
            const Vec3 face = normalized(
                cross(hull.mesh.vertices[triangle[1]] - a, hull.mesh.vertices[triangle[2]] - a));
            for (const std::uint32_t vertex : triangle) {
                ASSERT_LT(norm(hull.normals[vertex] - face), 1e-6);
                ASSERT_NEAR(hull.mean[vertex], 0, 1e-6);
            }
        }
    }
}

/// Its 20 sides turn by 18° each, which would be a crease if it stood alone.
TEST(CurvedMesh, TakesACoarseCylinderForRound) {
    Mesh tube;
    for (std::uint32_t i = 0; i < 20; ++i) {
        const double angle = i * std::numbers::pi / 10;
        for (const double x : {0.0, 30.0}) {
            tube.vertices.push_back({x, 2 * std::cos(angle), 2 * std::sin(angle)});
        }
        const std::uint32_t next = 2 * ((i + 1) % 20);
        tube.triangles.push_back({2 * i, next, 2 * i + 1});
        tube.triangles.push_back({next, next + 1, 2 * i + 1});
    }
    const CurvedMesh curved = curved_mesh(tube);
    ASSERT_EQ(curved.mesh.vertices.size(), 40U);
    for (std::size_t i = 0; i < 40; ++i) {
        EXPECT_NEAR(curved.mean[i], 1.0 / (2 * 2), 0.025);
        EXPECT_NEAR(curved.gaussian[i], 0, 1e-3);
    }
}

TEST(CurvatureScale, IsLogarithmicAndCentredOnZero) {
    const CurvatureScale scale = curvature_scale(Shading::mean_curvature, 32);
    EXPECT_EQ(scale.limit, 1);
    EXPECT_EQ(scale.share(0), 0.5);
    EXPECT_EQ(scale.share(-5), 0);
    EXPECT_NEAR(scale.share(1) - scale.share(0.1), scale.share(0.1) - scale.share(0.01), 1e-3);
    EXPECT_NEAR(curvature_scale(Shading::gaussian_curvature, 3.2).limit, 10, 1e-9);
}

/// The hull is round in its after half only, so the picture must be warm on the left alone.
TEST(ShadedPicture, FromTheSideHasTheBowOnTheRight) {
    const Picture picture = shaded_picture(ship_of(parabolic_parent(10, 40)),
                                           Shading::mean_curvature, viewpoints()[2], 800);
    const auto warmth = [&](int x) {
        const std::uint32_t pixel = picture.pixels[(33 + 40) * picture.width + x];
        return static_cast<int>(pixel >> 16U) - static_cast<int>(pixel & 0xFFU);
    };
    EXPECT_GT(warmth(150), 50);
    EXPECT_EQ(warmth(550), 0);
    EXPECT_EQ(picture.labels.at(1).text, "Mean curvature (1/m): hollow < 0 < round");
}

TEST(ShadedPicture, HasStripesInEveryView) {
    const Ship ship = ship_of(wigley_parent());
    for (const Viewpoint& from : viewpoints()) {
        const Picture picture = shaded_picture(ship, Shading::zebra, from, 400);
        const std::set<std::uint32_t> colours(picture.pixels.begin(), picture.pixels.end());
        EXPECT_LT(*colours.begin(), 0x303030U) << from.key;
        EXPECT_GT(colours.size(), 20U) << from.key;
    }
    EXPECT_THROW(shaded_picture(ship, Shading::zebra, viewpoints()[0], 10), InputError);
}

}  // namespace
}  // namespace hullvar::test
