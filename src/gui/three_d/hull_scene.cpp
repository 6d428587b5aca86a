#include "gui/three_d/hull_scene.hpp"

#include <algorithm>
#include <cmath>

#include "gui/text.hpp"
#include "gui/three_d/coarse_mesh.hpp"
#include "hullvar/drawing/shading.hpp"
#include "hullvar/hull/lines.hpp"

namespace hullvar::gui {
namespace {

/// How closely the mesh follows the hull, as a share of Lpp: in a drag, and at rest.
constexpr double moving_tolerance = 2e-4;
constexpr double resting_tolerance = 3e-5;

void add_both_sides(Scene::Lines& family, std::vector<Polyline> port) {
    for (Polyline& line : port) {
        family.lines.push_back(line);
        for (Vec3& point : line) {
            point.y = -point.y;
        }
        family.lines.push_back(std::move(line));
    }
}

Scene::Lines lines_on_hull(const Ship& ship) {
    Scene::Lines family{QColor(0x16263a)};
    const auto cut_at = [&](const std::vector<GridLine>& grid, Plane (*plane)(double)) {
        for (const GridLine& line : grid) {
            add_both_sides(family, ship.shape->cut(plane(line.position)));
        }
    };
    cut_at(standard_stations(ship), Plane::at_x);
    cut_at(standard_waterlines(ship), Plane::at_z);
    Outline outline = ship.shape->outline();
    add_both_sides(family, std::move(outline.edges));
    family.lines.insert(family.lines.end(), outline.profile.begin(), outline.profile.end());
    return family;
}

void add_water(Scene& scene, const Ship& ship, QColor water) {
    const double margin = 0.15 * ship.beam();
    const Interval x{scene.bounds.x.low - margin, scene.bounds.x.high + margin};
    const double y = scene.bounds.y.high + margin;
    const double z = ship.draft();
    add_both_sides(scene.lines.emplace_back(Scene::Lines{water}),
                   ship.shape->cut(ship.design_waterline()));
    water.setAlpha(45);
    const Mesh plane{{{x.low, -y, z}, {x.high, -y, z}, {x.high, y, z}, {x.low, y, z}},
                     {{0, 1, 2}, {0, 2, 3}}};
    scene.bodies.insert(scene.bodies.begin(), {.mesh = plane, .colour = water, .backdrop = true});
    for (const Vec3 corner : plane.vertices) {
        scene.bounds.add(corner);
    }
}

/// Leaves a remark if the mesh had far more than `most` triangles, and now has about so many.
void simplify(Mesh& mesh, std::size_t most, Scene& scene) {
    if (mesh.triangles.size() > 3 * most / 2) {
        mesh = coarse_mesh(mesh, most);
        scene.remark = "Simplified for display";
    }
}

void add_plain_hull(Scene& scene, const Ship& ship, const HullScene::Options& options) {
    const double tolerance = options.in_drag ? moving_tolerance : resting_tolerance;
    Scene::Body hull{.mesh = ship.shape->mesh(tolerance * ship.lpp()), .colour = QColor(0xb9cbe0)};
    simplify(hull.mesh, options.graphics_card && !options.in_drag ? 500'000 : 80'000, scene);
    hull.normals = corner_normals(hull.mesh, false);
    if (options.finish == Finish::shaded && options.water) {
        hull.bottom_top = ship.draft();
        hull.bottom_colour = QColor(0xc8705c);
    }
    scene.bodies.push_back(std::move(hull));
}

Scene::Legend legend_of(const CurvatureScale& scale) {
    Scene::Legend legend{qt_text(scale.title), QString::number(-scale.limit),
                         QString::number(scale.limit)};
    legend.colours.assign(CurvatureScale::colours.begin(), CurvatureScale::colours.end());
    for (const double mark : scale.marks) {
        if (std::abs(mark) < scale.limit) {
            legend.marks.emplace_back(scale.share(mark), QString::number(mark));
        }
    }
    legend.reach = std::asinh(scale.limit / scale.even);
    return legend;
}

/// The hull with its own normals and curvatures, which stripes and colours need.
void add_curved_hull(Scene& scene, const Ship& ship, const HullScene::Options& options) {
    CurvedMesh curved;
    if (options.large_mesh) {
        // Simplifying roughens the surface, so at rest it is left for the very largest.
        Mesh mesh = ship.shape->mesh(0);
        simplify(mesh, options.in_drag ? 80'000 : 500'000, scene);
        curved = curved_mesh(mesh);
    } else {
        const std::size_t at_rest = options.graphics_card ? 400'000 : 120'000;
        curved = curved_mesh(*ship.shape, options.in_drag ? 25'000 : at_rest);
    }
    Scene::Body hull{.mesh = std::move(curved.mesh),
                     .colour = Qt::white,
                     .zebra = options.finish == Finish::zebra};
    hull.normals.reserve(3 * hull.mesh.triangles.size());
    for (const Triangle& triangle : hull.mesh.triangles) {
        for (const std::uint32_t vertex : triangle) {
            hull.normals.push_back(curved.normals[vertex]);
        }
    }
    if (!hull.zebra) {
        const bool mean = options.finish == Finish::mean_curvature;
        const CurvatureScale scale = curvature_scale(
            mean ? Shading::mean_curvature : Shading::gaussian_curvature, ship.beam());
        scene.legend = legend_of(scale);
        hull.values = std::move(mean ? curved.mean : curved.gaussian);
        for (double& value : hull.values) {
            value /= scale.even;
        }
    }
    scene.bodies.push_back(std::move(hull));
}

}  // namespace

Scene HullScene::of(const Stages& stages, const Options& options) {
    const Ship& ship = stages.back()->ship();
    Scene scene{.bounds = ship.shape->bounds()};
    if (options.finish == Finish::shaded || options.finish == Finish::distance) {
        add_plain_hull(scene, ship, options);
    } else {
        add_curved_hull(scene, ship, options);
    }
    if (options.finish == Finish::distance) {
        colour_by_distance(stages.front(), scene);
    }
    if (options.lines) {
        scene.lines.push_back(lines_on_hull(ship));
    }
    if (options.water) {
        add_water(scene, ship, options.water_colour);
    }
    return scene;
}

void HullScene::colour_by_distance(const std::shared_ptr<const Stage>& stage, Scene& scene) {
    const Ship& parent = stage->ship();
    if (parent_.lock() != stage) {
        from_parent_.emplace(parent.shape->mesh(resting_tolerance * parent.lpp()));
        parent_ = stage;
    }
    Scene::Body& hull = scene.bodies.front();
    const std::vector<double> distances = from_parent_->signed_distances(hull.mesh.vertices);
    // The scale stays well above the error of the parent's mesh, which would show as mottling.
    double greatest = 25 * resting_tolerance * parent.lpp();
    for (const double distance : distances) {
        greatest = std::max(greatest, std::abs(distance));
    }
    const QString metres = number_text(greatest, greatest < 1 ? 3 : 2) + " m";
    scene.legend = {"Distance from the parent's surface",
                    metres + " in",
                    metres + " out",
                    {0x2166ac, 0x7db8d9, 0xf2f2f2, 0xf29a74, 0xc21f30}};
    for (const double distance : distances) {
        hull.colours.push_back(scene.legend.at(0.5 + 0.5 * distance / greatest));
    }
}

}  // namespace hullvar::gui
