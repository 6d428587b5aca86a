#include <QtTest/qtestmouse.h>

#include <QtWidgets>

#include "catch_up.hpp"
#include "geometry/mesh_distance.hpp"
#include "gui/three_d/coarse_mesh.hpp"
#include "gui/widgets/scene_view.hpp"
#include "hullvar/drawing/shading.hpp"
#include "support/gauges.hpp"
#include "support/hulls.hpp"
#include "support/meshes.hpp"
#include "window_test.hpp"

namespace hullvar::gui {
namespace {

using ThreeD = WindowTest;

TEST(MeshDistance, IsExactRoundABox) {
    const geometry::MeshDistance box(test::ship_of(test::box_parent()).shape->mesh(0.01));
    const std::vector<double> found =
        box.signed_distances({{50, 12, 5}, {50, 9, 5}, {103, 14, 5}, {-1, -12, -2}, {30, 0, 0}});
    const std::vector<double> exact{2, -1, 5, 3, 0};
    for (std::size_t i = 0; i < exact.size(); ++i) {
        EXPECT_NEAR(found[i], exact[i], 1e-9) << i;
    }
}

TEST(CoarseMesh, KeepsAWigleyHullsVolume) {
    const Mesh fine = test::ship_of(test::mesh_parent(test::wigley_mesh(200, 40))).shape->mesh(0);
    const Mesh coarse = coarse_mesh(fine, 5000);
    EXPECT_LT(coarse.triangles.size(), 6000U);
    EXPECT_NEAR(test::enclosed_volume(coarse), 1000 * (4 * 6.25 / 9 + 2 * 3.75 / 3), 50);
}

TEST(CornerNormals, KeepABoxsEdgesSharp) {
    for (const Vec3 normal :
         corner_normals(test::ship_of(test::box_parent()).shape->mesh(0.01), false)) {
        EXPECT_NEAR(std::max({std::abs(normal.x), std::abs(normal.y), std::abs(normal.z)}), 1,
                    1e-9);
    }
}

TEST_F(ThreeD, FollowsADragAndColoursByDistance) {
    open_sample();
    show_tab("3D");
    find<QComboBox>("finish").setCurrentText("Distance moved");
    drag(target("to_beam").slider(), 35);
    await_tasks();
    const Scene& scene = find<SceneView>().scene();
    Box box;
    for (const Vec3 vertex : scene.bodies.back().mesh.vertices) {
        box.add(vertex);
    }
    EXPECT_NEAR(box.y.length(), 35, 1e-6);
    EXPECT_EQ(scene.legend.high, "1.50 m out");
}

/// Stretched across by a factor, the Wigley hull's wall side has the waterline y = b (1 − (x/50)²).
/// Amidships its mean curvature is then b / 50².
TEST_F(ThreeD, CurvatureColoursFollowADrag) {
    open_sample("wigley.csv");
    show_tab("3D");
    find<QComboBox>("finish").setCurrentText("Mean curvature");
    drag(target("to_beam").slider(), 11);
    await_tasks();
    ASSERT_TRUE(document().is_previewing());
    const Scene& scene = find<SceneView>().scene();
    const Scene::Body& hull = scene.bodies.back();
    const auto nearest = std::ranges::min_element(hull.mesh.vertices, {}, [](Vec3 vertex) {
        return norm(vertex - Vec3{50, 5.5, 9});
    });
    const double even = curvature_scale(Shading::mean_curvature, 11).even;
    EXPECT_NEAR(even * hull.values.at(nearest - hull.mesh.vertices.begin()), 5.5 / 2500, 1e-4);
    EXPECT_TRUE(scene.legend.title.contains("(1/m)"));
}

TEST_F(ThreeD, FromStarboardTheBowIsOnTheRightAndADragTurnsIt) {
    open_sample();
    show_tab("3D");
    await_tasks();
    auto& view = find<SceneView>();
    view.look_from(-90, 0);
    const QPointF along = view.pixel_of({200, 0, 0}) - view.pixel_of({0, 0, 0});
    EXPECT_GT(along.x(), 0.8 * view.width());
    EXPECT_LT(view.pixel_of({0, 0, 10}).y(), view.pixel_of({0, 0, 0}).y());
    const double near_side = view.pixel_of({100, -16, 5}).x();
    QTest::mousePress(&view, Qt::LeftButton, {}, {100, 100});
    move_mouse(view, {150, 100});
    let_go(view);
    EXPECT_GT(view.pixel_of({100, -16, 5}).x(), near_side + 10);
}

TEST_F(ThreeD, DrawsTheHullWithOrWithoutOpenGl) {
    open_sample();
    type(target("cb").field(), "0.705");
    show_tab("3D");
    auto& view = find<SceneView>();
    for (const QString finish :
         {"Zebra stripes", "Mean curvature", "Gaussian curvature", "Distance moved", "Shaded"}) {
        find<QComboBox>("finish").setCurrentText(finish);
        await_tasks();
        screenshot(window, "3d-" + finish);
    }
    view.look_from(-90, 0);
    const QImage picture = view.grab().toImage();
    const auto at = [&](Vec3 point) {
        return picture.pixelColor((view.pixel_of(point) * view.devicePixelRatio()).toPoint());
    };
    EXPECT_EQ(at({100, 0, 30}), Qt::white);
    int inked = 0;
    for (int step = 0; step < 100; ++step) {
        inked += at({105, -16, 0.17 * step}) != Qt::white ? 1 : 0;
    }
    EXPECT_GT(inked, view.is_shaded() ? 97 : 10);
}

}  // namespace
}  // namespace hullvar::gui
