#include "gui/widgets/drawing_view.hpp"

#include <QEvent>
#include <QPainter>
#include <QStaticText>
#include <algorithm>
#include <utility>

#include "gui/segment.hpp"
#include "gui/text.hpp"
#include "gui/theme.hpp"
#include "gui/widgets/labels.hpp"
#include "gui/widgets/navigation.hpp"

namespace hullvar::gui {
namespace {

constexpr double drawing_margin = 6;  // pixels

bool in_backdrop(Role role) {
    return role == Role::grid || role == Role::axis || role == Role::parent;
}

bool same_backdrop(const Drawing& a, const Drawing& b) {
    const auto lines_of = [](const Drawing& drawing) {
        std::vector<const Drawing::Line*> lines;
        for (const Drawing::Line& line : drawing.lines) {
            if (in_backdrop(line.role)) {
                lines.push_back(&line);
            }
        }
        return lines;
    };
    return std::ranges::equal(lines_of(a), lines_of(b), [](const auto* one, const auto* other) {
        return one->role == other->role && one->points == other->points;
    });
}

void paint_drawing_lines(QPainter& painter, const Drawing& drawing, const QTransform& transform,
                         bool backdrop) {
    // Qt draws a line one device pixel wide several times faster than any wider one. On a dense
    // screen, three such lines side by side make up the weight.
    const double ratio = painter.device()->devicePixelRatio();
    const double shift = 0.8 / ratio;
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF pixels;
    for (const Drawing::Line& line : drawing.lines) {
        if (in_backdrop(line.role) != backdrop) {
            continue;
        }
        pixels.clear();
        for (const Vec2 point : line.points) {
            pixels.append(transform.map(QPointF(point.x, point.y)));
        }
        QPen pen(colours().of(line.role), 0);
        if (line.role == Role::estimated) {
            pen.setDashPattern({6 * ratio, 4 * ratio});
        }
        painter.setPen(pen);
        painter.drawPolyline(pixels);
        if (ratio > 1.4 && line.role != Role::grid) {
            painter.drawPolyline(pixels.translated(shift, 0));
            painter.drawPolyline(pixels.translated(0, shift));
        }
    }
}

/// Laying out text costs more than drawing it, and a drag shows the same few words again and again.
const QStaticText& laid_out(QHash<QString, QStaticText>& texts, const QString& text,
                            const QFont& font) {
    QStaticText& shaped = texts[QString::number(font.pixelSize()) + ' ' + text];
    if (shaped.text() != text) {
        shaped.setTextFormat(Qt::PlainText);
        shaped.setText(text);
        shaped.prepare({}, font);
    }
    return shaped;
}

/// Labels keep a size that can be read; one that would then cover another is left out.
void paint_drawing_labels(QPainter& painter, const Drawing& drawing, const QTransform& transform) {
    const auto share = [](Drawing::Align align) { return static_cast<int>(align) / 2.0; };
    // Never destroyed, as its fonts could not be released after the application has gone.
    static auto& texts = *new QHash<QString, QStaticText>;
    if (texts.size() > 5000) {
        texts.clear();
    }
    QFont font = painter.font();
    std::vector<QRectF> taken;
    for (const Drawing::Label& label : drawing.labels) {
        const int size = qRound(std::clamp(label.height * transform.m11(), 9.0, 13.0));
        if (size != font.pixelSize()) {
            font.setPixelSize(size);
            painter.setFont(font);
        }
        const QStaticText& text = laid_out(texts, qt_text(label.text), font);
        const QSizeF extent(text.size().width(), 0.75 * size);
        const QPointF foot = transform.map(QPointF(label.at.x, label.at.y)) +
                             QPointF(-share(label.horizontal) * extent.width(),
                                     share(label.vertical) * extent.height());
        const QRectF box(foot - QPointF(0, extent.height()), extent);
        if (std::ranges::none_of(taken,
                                 [&](const QRectF& other) { return other.intersects(box); })) {
            taken.push_back(box.adjusted(-2, -1, 2, 1));
            if (label.role == Role::design) {
                painter.fillRect(box.adjusted(-1, -1.5, 1, 1.5), colours().paper);
            }
            const bool faint = label.role == Role::grid || label.role == Role::axis;
            painter.setPen(faint ? colours().faint_text : colours().of(label.role));
            painter.drawStaticText(foot - QPointF(0, QFontMetricsF(font).ascent()), text);
        }
    }
}

double distance_to_line(const Drawing::Line& line, Vec2 point) {
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        least = std::min(
            least, norm(nearest_on_segment(line.points[i - 1], line.points[i], point) - point));
    }
    return least;
}

}  // namespace

DrawingView::DrawingView(QString across, QString up, QWidget* parent)
    : QWidget(parent), across_(std::move(across)), up_(std::move(up)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    const auto zoom = [this](QPointF about, double factor) {
        factor = std::clamp(zoom_.m11() * factor, 0.25, 2000.0) / zoom_.m11();
        const QPointF shift = (1 - factor) * about;
        zoom_ *= QTransform(factor, 0, 0, factor, shift.x(), shift.y());
        update();
    };
    const auto pan = [this](QPointF by) {
        zoom_ *= QTransform::fromTranslate(by.x(), by.y());
        update();
    };
    add_navigation(this,
                   {zoom, pan, [this] { fit(); }, [this](QPointF at) { return read_out(at); }});
    handles_ = new Handles(this, [this] { return to_pixels(); });
}

void DrawingView::set_drawing(Drawing drawing) {
    if (!same_backdrop(drawing, drawing_)) {
        backdrop_ = {};
    }
    drawing_ = std::move(drawing);
    setAccessibleName(qt_text(drawing_.title));
    const auto near = [](Interval extent, double low, double high) {
        return std::abs(extent.low - low) + std::abs(extent.high - high) < 0.015 * (high - low);
    };
    const bool settled = near(drawing_.x, frame_.left(), frame_.right()) &&
                         near(drawing_.y, frame_.top(), frame_.bottom());
    if (!settled && zoom_.isIdentity() && !handles_->is_dragging()) {
        fit();
    }
    update();
}

void DrawingView::set_overlay(Overlay overlay) {
    overlay_ = std::move(overlay);
    update();
}

void DrawingView::fit() {
    zoom_.reset();
    frame_ = drawing_.x.empty() || drawing_.y.empty()
                 ? QRectF()
                 : QRectF(drawing_.x.low, drawing_.y.low, drawing_.x.length(), drawing_.y.length());
    update();
}

void DrawingView::align_with(DrawingView& other) {
    partner_ = &other;
    other.partner_ = this;
}

QRectF DrawingView::room() const {
    const double title = drawing_.title.empty() ? 0 : fontMetrics().height() - 2;
    return QRectF(rect()).adjusted(drawing_margin, drawing_margin + title, -drawing_margin,
                                   -drawing_margin);
}

QTransform DrawingView::to_pixels() const {
    const auto usable = [](const DrawingView* view) {
        return view && !view->frame_.isEmpty() && !view->room().isEmpty();
    };
    if (!usable(this)) {
        return zoom_;
    }
    const DrawingView& other = usable(partner_) ? *partner_ : *this;
    const QRectF both = frame_ | other.frame_;
    const double scale = std::min({room().width() / both.width(), room().height() / frame_.height(),
                                   other.room().height() / other.frame_.height()});
    const QPointF middle = room().center();
    return QTransform(scale, 0, 0, -scale, middle.x() - scale * both.center().x(),
                      middle.y() + scale * frame_.center().y()) *
           zoom_;
}

QString DrawingView::read_out(QPointF pixel) const {
    const QTransform transform = to_pixels();
    const QPointF at = transform.inverted().map(pixel);
    QString text = QString("%1 = %2 m    %3 = %4 m")
                       .arg(across_, number_text(at.x(), 3), up_, number_text(at.y(), 3));
    const Drawing::Line* nearest = nullptr;
    double least = 6 / transform.m11();
    for (const Drawing::Line& line : drawing_.lines) {
        const double distance = distance_to_line(line, {at.x(), at.y()});
        if (!line.name.empty() && distance <= least) {
            least = distance;
            nearest = &line;
        }
    }
    if (nearest) {
        text +=
            "    " + qt_text(nearest->name) + (nearest->role == Role::parent ? " (parent)" : "");
    }
    return text;
}

void DrawingView::paint_backdrop(const QTransform& transform) {
    const QSize device_size = size() * devicePixelRatio();
    if (backdrop_.size() == device_size && backdrop_transform_ == transform) {
        return;
    }
    backdrop_ = QPixmap(device_size);
    backdrop_.setDevicePixelRatio(devicePixelRatio());
    backdrop_.fill(colours().paper);
    backdrop_transform_ = transform;
    QPainter painter(&backdrop_);
    paint_drawing_lines(painter, drawing_, transform, true);
}

void DrawingView::paintEvent(QPaintEvent* /*event*/) {
    const QTransform transform = to_pixels();
    paint_backdrop(transform);
    QPainter painter(this);
    // Only under a rectangular clip of its own does Qt draw thin lines straight into the pixels.
    painter.setClipRect(rect());
    painter.drawPixmap(0, 0, backdrop_);
    paint_drawing_lines(painter, drawing_, transform, false);
    paint_drawing_labels(painter, drawing_, transform);
    if (overlay_) {
        painter.save();
        overlay_(painter, transform);
        painter.restore();
    }
    handles_->paint(painter);
    paint_view_title(painter, *this, qt_text(drawing_.title));
}

void DrawingView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        backdrop_ = {};
    }
    QWidget::changeEvent(event);
}

}  // namespace hullvar::gui
