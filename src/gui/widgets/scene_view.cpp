#include "gui/widgets/scene_view.hpp"

#include <QPainter>
#include <algorithm>
#include <utility>

#include "gui/theme.hpp"
#include "gui/widgets/labels.hpp"
#include "gui/widgets/navigation.hpp"
#include "gui/widgets/scene_renderer.hpp"

namespace hullvar::gui {
namespace {

QVector3D box_size(const Box& box) {
    return box.x.empty() ? QVector3D() : QVector3D(box.x.length(), box.y.length(), box.z.length());
}

QPointF projected(const QMatrix4x4& projection, QSize size, Vec3 point) {
    const QVector3D unit = projection.map(QVector3D(point.x, point.y, point.z));
    return {(1 + unit.x()) * size.width() / 2, (1 - unit.y()) * size.height() / 2};
}

}  // namespace

SceneView::SceneView(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName("3D view");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    Navigation go;
    go.zoom = [this](QPointF about, double factor) {
        const QPointF from_middle = about - QRectF(rect()).center();
        pan_ = from_middle + factor * (pan_ - from_middle);
        scale_ *= factor;
        fitted_ = false;
        moved();
    };
    go.pan = [this](QPointF by) {
        pan_ += by;
        fitted_ = false;
        moved();
    };
    go.fit = [this] { fit(); };
    go.orbit = [this](QPointF by) {
        // The hull turns about the middle of the picture, which is what the user has zoomed to.
        const QVector3D pivot = turn().transposed().map(QVector3D(pan_.x(), -pan_.y(), 0));
        bearing_ -= 0.4 * by.x();
        elevation_ = std::clamp(elevation_ + 0.4 * by.y(), -90.0, 90.0);
        const QVector3D turned = turn().map(pivot);
        pan_ = {turned.x(), -turned.y()};
        moved();
    };
    add_navigation(this, std::move(go));
    rest_.setSingleShot(true);
    rest_.setInterval(200);
    connect(&rest_, &QTimer::timeout, this, [this] {
        picture_ = {};
        update();
    });
}

SceneView::~SceneView() = default;

void SceneView::set_scene(Scene scene) {
    scene_ = std::move(scene);
    scene_is_new_ = true;
    if ((box_size(scene_.bounds) - box_size(frame_)).length() > 0.02 * box_size(frame_).length() &&
        fitted_) {
        fit();
    }
    moved();
}

void SceneView::look_from(double bearing, double elevation) {
    bearing_ = bearing;
    elevation_ = elevation;
    fit();
}

void SceneView::fit() {
    frame_ = scene_.bounds;
    const QVector3D size = box_size(frame_);
    const auto extent = [&](int row) {
        const QVector4D axis = turn().row(row);
        return std::max<double>(1e-9, std::abs(axis.x()) * size.x() +
                                          std::abs(axis.y()) * size.y() +
                                          std::abs(axis.z()) * size.z());
    };
    scale_ = 0.94 * std::min(width() / extent(0), height() / extent(1));
    pan_ = {};
    fitted_ = true;
    moved();
}

QMatrix4x4 SceneView::turn() const {
    QMatrix4x4 matrix;
    matrix.rotate(elevation_ - 90, 1, 0, 0);
    matrix.rotate(-90 - bearing_, 0, 0, 1);
    return matrix;
}

QMatrix4x4 SceneView::projection() const {
    QMatrix4x4 matrix;
    matrix.translate(2 * pan_.x() / width(), -2 * pan_.y() / height());
    matrix.scale(2 * scale_ / width(), 2 * scale_ / height(),
                 -1 / std::max(box_size(frame_).length(), 1e-9F));
    matrix *= turn();
    if (!frame_.x.empty()) {
        matrix.translate(-frame_.x.middle(), -frame_.y.middle(), -frame_.z.middle());
    }
    return matrix;
}

QPointF SceneView::pixel_of(Vec3 point) const {
    return projected(projection(), size(), point);
}

bool SceneView::is_shaded() {
    if (!std::exchange(started_, true)) {
        renderer_ = SceneRenderer::create();
    }
    return renderer_ != nullptr;
}

bool SceneView::has_graphics_card() {
    return is_shaded() && !renderer_->is_software();
}

void SceneView::moved() {
    picture_ = {};
    if (renderer_ && renderer_->is_software()) {
        rest_.start();
    }
    update();
}

void SceneView::paint_lines(QPainter& painter) const {
    painter.fillRect(rect(), colours().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    const QMatrix4x4 matrix = projection();
    for (const Scene::Lines& family : scene_.lines) {
        // A colour chosen to show on a shaded hull may not show on the paper.
        const bool lost = std::abs(family.colour.lightness() - colours().paper.lightness()) < 60;
        painter.setPen(QPen(lost ? colours().design : family.colour, 0));
        for (const Polyline& line : family.lines) {
            QPolygonF pixels;
            for (const Vec3 point : line) {
                pixels << projected(matrix, size(), point);
            }
            painter.drawPolyline(pixels);
        }
    }
    painter.setPen(colours().faint_text);
    painter.drawText(rect().adjusted(8, 8, -8, -8), Qt::AlignBottom | Qt::TextWordWrap,
                     "Shading needs OpenGL 2, which this display does not offer.");
}

void SceneView::paint_legend(QPainter& painter) const {
    const Scene::Legend& legend = scene_.legend;
    if (legend.colours.size() < 2) {
        return;
    }
    const int line = fontMetrics().height();
    const int length = (legend.marks.empty() ? 18 : 26) * line;
    const QRect bar(12, height() - line - 20, std::min(width() - 24, length), 10);
    // The hull may lie behind it.
    painter.fillRect(bar.adjusted(-6, -line - 6, 6, line + 6), colours().paper);
    for (int x = 0; x < bar.width(); ++x) {
        painter.fillRect(bar.x() + x, bar.y(), 1, bar.height(),
                         QColor(legend.at(x / (bar.width() - 1.0))));
    }
    painter.setPen(colours().text);
    painter.drawText(bar.x(), bar.y() - 5, legend.title);
    const QRect words(bar.x(), bar.bottom() + 3, bar.width(), line);
    painter.drawText(words, Qt::AlignLeft, legend.low);
    painter.drawText(words, Qt::AlignRight, legend.high);
    for (const auto& [share, text] : legend.marks) {
        const int x = bar.x() + qRound(share * (bar.width() - 1));
        painter.drawLine(x, bar.bottom() - 2, x, bar.bottom() + 2);
        painter.drawText(QRect(x - bar.width() / 2, words.y(), bar.width(), line), Qt::AlignHCenter,
                         text);
    }
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    const bool shaded = is_shaded();
    if (shaded && std::exchange(scene_is_new_, false)) {
        renderer_->set_scene(scene_);
    }
    if (shaded && picture_.isNull()) {
        picture_ =
            renderer_->render(size() * devicePixelRatio(), turn(), projection(), !rest_.isActive());
        picture_.setDevicePixelRatio(devicePixelRatio());
    }
    QPainter painter(this);
    if (shaded) {
        painter.drawImage(0, 0, picture_);
        paint_legend(painter);
        painter.setPen(colours().faint_text);
        painter.drawText(rect().adjusted(8, 8, -8, -8), Qt::AlignBottom | Qt::AlignRight,
                         scene_.remark);
    } else {
        paint_lines(painter);
    }
    paint_view_title(painter, *this, {});
}

void SceneView::resizeEvent(QResizeEvent* /*event*/) {
    fitted_ ? fit() : moved();
}

}  // namespace hullvar::gui
