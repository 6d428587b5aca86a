#include "hullvar/hull/surface.hpp"

#include "hull/faces/grid_maps.hpp"
#include "hull/faces/slicer.hpp"
#include "hull/strip.hpp"

namespace hullvar {
namespace {

std::vector<Polyline> section_lines(const Section& section, double tolerance) {
    std::vector<Polyline> lines;
    Polyline line;
    const auto finish = [&] {
        if (line.size() > 1) {
            lines.push_back(line);
        }
        line.clear();
    };
    for (const Yz point : section.shell_points(tolerance)) {
        if (point.y == 0 && !line.empty() && line.back().y == 0) {
            finish();
        }
        line.push_back({section.x, point.y, point.z});
    }
    finish();
    return lines;
}

}  // namespace

Surface::Surface(std::vector<Bay> bays, std::size_t deck_row)
    : Surface(std::move(bays), deck_row, std::make_shared<TrueShape>()) {}

Surface::Surface(std::vector<Bay> bays, std::size_t deck_row, std::shared_ptr<TrueShape> shape)
    : bays_(std::move(bays)), deck_row_(deck_row), shape_(std::move(shape)) {}

std::shared_ptr<const Surface> surface_of(FaceGrid grid, std::vector<Surface::Bay> bays) {
    const auto faces = std::make_shared<const FaceGrid>(std::move(grid));
    auto shape = std::make_shared<TrueShape>(SourceFaces{faces, faces->bounds()});
    std::call_once(shape->grid_made, [&] { shape->grid = faces; });
    return std::make_shared<Surface>(std::move(bays), faces->deck_row, std::move(shape));
}

bool Surface::has_plane_stations() const {
    return !shape_->source.grid;
}

const FaceGrid& Surface::faces() const {
    std::call_once(shape_->grid_made, [this] {
        shape_->grid = std::make_shared<FaceGrid>(has_plane_stations()
                                                      ? grid_of(bays_, deck_row_)
                                                      : following_bays(shape_->source, bays_));
    });
    return *shape_->grid;
}

std::size_t Surface::row_count() const {
    return bays_.front().strip->rows();
}

const Net& Surface::net(std::size_t bay) const {
    return bays_[bay].strip->net();
}

const Surface::Bay* Surface::bay_at(double x) const {
    const double aft = bays_.front().x.p[0];
    const double fore = bays_.back().x.p[3];
    const double rounding = 1e-12 * (fore - aft);
    if (!(x >= aft - rounding && x <= fore + rounding)) {
        return nullptr;
    }
    return &*std::partition_point(bays_.begin(), bays_.end() - 1,
                                  [x](const Bay& bay) { return bay.x.p[3] < x; });
}

Section Surface::section(double x) const {
    const Bay* bay = bay_at(x);
    if (bay == nullptr) {
        return {x, {}, 0};
    }
    const double t = parameter_at(bay->x, x);
    if (const auto& [grid, box, scale] = shape_->source; grid) {
        Section section = section_at(*grid, bay->strip->source_x().at(t), 3e-5 * box.y.high);
        section.x = x;
        for (Span& span : section.spans) {
            for (Yz& point : span.p) {
                point = {scale.y * point.y, scale.z * point.z};
            }
        }
        return section;
    }
    const std::vector<Yz> column = bay->strip->column(t);
    Section section{x, std::vector<Span>(row_count()), deck_row_};
    for (std::size_t row = 0; row < section.spans.size(); ++row) {
        section.spans[row] = span_of(column, row);
    }
    return section;
}

Box Surface::bounds() const {
    if (const auto& [grid, box, scale] = shape_->source; grid) {
        return {{bays_.front().x.p[0], bays_.back().x.p[3]},
                {-scale.y * box.y.high, scale.y * box.y.high},
                {scale.z * box.z.low, scale.z * box.z.high}};
    }
    Box box;
    for (const Bay& bay : bays_) {
        const Strip::PatchBox extent = bay.strip->extent();
        box.add({bay.x.p[0], -extent.y.high, extent.z.low});
        box.add({bay.x.p[3], extent.y.high, extent.z.high});
    }
    return box;
}

std::vector<Polyline> Surface::cut(const Plane& plane) const {
    return shape_->cuts.on(plane, [&] {
        const double beam = bounds().y.length();
        if (plane.normal.y == 0 && plane.normal.z == 0) {
            return section_lines(section(plane.offset / plane.normal.x), 1e-4 * beam);
        }
        const FaceGrid& grid = faces();
        std::call_once(shape_->boxes_made, [&] { shape_->boxes = contour_boxes(grid); });
        return contours(grid, shape_->boxes, plane, beam);
    });
}

Outline Surface::outline() const {
    std::call_once(shape_->outline_made, [this] { shape_->outline = outline_of(faces()); });
    return shape_->outline;
}

Mesh Surface::mesh(double tolerance) const {
    if (tolerance > 0) {
        return triangles_of(faces(), tolerance, Folds::kept);
    }
    // A mesh for export keeps the volume within 0.02 %.
    const Box box = bounds();
    return triangles_of(faces(), 5e-5 * std::min(box.y.length(), 1.5 * box.z.length()),
                        Folds::ironed_out);
}

Interval Surface::parallel_middle_body(double draft) const {
    const auto area = [draft](const Bay& bay) { return bay.strip->upright(1, draft).area; };
    // A prismatic overhang or skeg is parallel too, but is no middle body.
    double full = -1;
    Interval longest;
    Interval run;
    for (const Bay& bay : bays_) {
        const bool parallel = bay.strip->parallel().below >= draft * (1 - 1e-12);
        if (parallel && full < 0) {
            for (const Bay& other : bays_) {
                full = std::max(full, 0.98 * area(other));
            }
        }
        if (parallel && area(bay) > full) {
            run.add(bay.x.p[0]);
            run.add(bay.x.p[3]);
            longest = run.length() > longest.length() ? run : longest;
        } else {
            run = {};
        }
    }
    return longest;
}

}  // namespace hullvar
